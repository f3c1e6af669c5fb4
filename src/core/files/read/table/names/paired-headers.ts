// Rewrites headers whose meaning is clear only from the header that they are paired with.

/** These subscripts have meanings of their own, such as the p of Rp. */
const KNOWN_SUBSCRIPT = /^(s|ser|l|c|in|load|ant|p|par|sh)$/;

/** "Rfeed" beside "Xfeed" is R with a subscript, whatever that subscript is. */
function withSubscriptsApart(headers: string[]): string[] {
  const symbols = headers.map((header) => /^[rx]\p{L}+/iu.exec(header)?.[0].toLowerCase() ?? '');
  const known = new Set(symbols);
  return headers.map((header, index) => {
    const subscript = symbols[index].slice(1);
    const isPaired = known.has(`r${subscript}`) && known.has(`x${subscript}`);
    return isPaired && subscript && !KNOWN_SUBSCRIPT.test(subscript) ? `${header[0]} ${header.slice(1)}` : header;
  });
}

/** Beside R, an I is the imaginary part. Beside Q alone, it is the in-phase part, which is the real one. */
function withQuadratureNamed(headers: string[]): string[] {
  const known = new Set(headers);
  const swapped = (header: string, letter: string): string => header.replace(/\b[IQ]\b/, letter);
  return headers.map((header) => {
    const has = (letter: string): boolean => known.has(swapped(header, letter));
    if (!/\b[IQ]\b/.test(header) || !has('I') || !has('Q') || has('R')) return header;
    return swapped(header, /\bI\b/.test(header) ? 'Re' : 'Im');
  });
}

export const withPairsSpelledOut = (headers: string[]): string[] => withQuadratureNamed(withSubscriptsApart(headers));
