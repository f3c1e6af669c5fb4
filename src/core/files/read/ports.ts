// Choosing one of the ports in a file.
import { complain } from '../../input-error.js';
import { listOf, say, sayCounted, verbatim, type Phrase } from '../../phrase.js';

const MAX_LISTED = 8;

export function checkPortNumber(port: number | undefined): void {
  if (port === undefined || (Number.isInteger(port) && port >= 1)) return;
  complain('port', () =>
    say('file.portNotWhole', 'The port must be a whole number from 1, not {port}.', { port: verbatim(String(port)) }),
  );
}

/** Sorts port numbers and removes duplicates. */
export const portList = (ports: number[]): number[] => [...new Set(ports)].sort((one, other) => one - other);

/** Returns the requested port, or by default the file's first. A port that the file lacks is refused. */
export function choosePort(offered: number[], port = offered[0]): number {
  if (offered.includes(port)) return port;
  const count = offered.length;
  const ports = listOf(count > MAX_LISTED ? [offered[0], offered[1], '…', offered[count - 1]] : offered);
  complain('port', () =>
    sayCounted(
      'file.noSuchPort',
      {
        one: 'The file has no port {port}, only port {ports}.',
        other: 'The file has no port {port}, only ports {ports}.',
      },
      { port, ports, count },
    ),
  );
}

/** Some programs fill a port that they did not measure with zeros, which looks like a perfect match. */
export const onlyZerosWarning = (port: number): Phrase =>
  say('file.onlyZeros', 'The file has only zeros for port {port}, so it may not be measured.', { port });
