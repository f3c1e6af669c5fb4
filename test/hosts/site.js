// A copy of demo/hosts with the packed zmatch in it, served on loopback.
import { cpSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { once } from 'node:events';
import { basename, extname, join } from 'node:path';
import { pack, ROOT, run, temporaryFolder } from '../package/consumer.js';
import { findOnPath } from '../support/chrome.js';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Debian's copy comes first, since a Python of the user's own may lack the theme. */
export function debianTool(command, debianPackage) {
  const path = [`/usr/bin/${command}`].find(existsSync) ?? findOnPath([command]);
  if (!path) throw new Error(`${command} was not found. Install it: apt-get install ${debianPackage}`);
  return path;
}

function serve(folder) {
  return createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const path = join(folder, pathname, pathname.endsWith('/') ? 'index.html' : '');
    if (!statSync(path, { throwIfNoEntry: false })?.isFile())
      return response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end();
    response.writeHead(200, { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' });
    response.end(readFileSync(path));
  }).listen(0, '127.0.0.1');
}

export async function openSite() {
  const folder = temporaryFolder();
  const modules = join(folder, 'node_modules');
  cpSync(join(ROOT, 'demo/hosts'), folder, {
    recursive: true,
    filter: (path) => !['node_modules', 'dist', '.docusaurus'].includes(basename(path)),
  });
  // One pass installs the locked tools and the tarball. No tool needs its install script.
  run(folder, 'npm', 'install', '--ignore-scripts', pack(folder));
  const server = serve(folder);
  await once(server, 'listening');
  return {
    folder,
    origin: `http://127.0.0.1:${server.address().port}`,
    run: (host, ...command) => run(join(folder, host), ...command),
    /** Copies files of installed packages into a host's folder. */
    copy(target, ...files) {
      mkdirSync(join(folder, target), { recursive: true });
      for (const file of files) cpSync(join(modules, file), join(folder, target, basename(file)));
    },
    /** Makes the copy of a source import more, after its own tag. */
    addImports(file, ...modules) {
      const path = join(folder, file);
      const imports = modules.map((name) => ` import '${name}';`).join('');
      writeFileSync(path, readFileSync(path, 'utf8').replace("import 'zmatch/stub-matcher';", `$&${imports}`));
    },
    close: () => server.close().closeAllConnections(),
  };
}
