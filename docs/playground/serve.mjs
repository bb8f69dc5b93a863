// Serves the playground on this machine only. Usage: serve.mjs [port]

import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

/** The page links to these folders by their places in the repository. Nothing else is served. */
const FOLDERS = ['/docs/playground/', '/docs/examples/', '/dist/'];

const mounts = FOLDERS.map((folder) => [
  folder,
  sirv(fileURLToPath(new URL(`../..${folder}`, import.meta.url)), { dev: true }),
]);

const server = createServer((request, response) => {
  const [folder, serve] = mounts.find(([prefix]) => request.url.startsWith(prefix)) ?? [];
  if (request.url === '/') return response.writeHead(302, { location: FOLDERS[0] }).end();
  if (!serve) return response.writeHead(404).end('Not found');
  request.url = request.url.slice(folder.length - 1);
  serve(request, response);
});

server.on('error', (error) => {
  console.error(`${error.message}. To use another port: npm run playground -- 8081`);
  process.exitCode = 1;
});
server.listen(Number(process.argv[2] ?? 8080), '127.0.0.1', () => {
  console.log(`Playground: http://127.0.0.1:${server.address().port}${FOLDERS[0]}`);
});
