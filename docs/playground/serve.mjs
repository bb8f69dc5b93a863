// Serves the playground on this machine only. Usage: serve.mjs [port]

import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

/** The page links to these folders by their places in the repository. Nothing else is served. */
const FOLDERS = ['/docs/playground/', '/docs/examples/', '/dist/'];

const HOME = FOLDERS[0];
const NOT_FOUND = `<!doctype html>
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>No such page</title>
<h1>No such page</h1>
<p><a href="${HOME}">Go to the playground</a></p>`;

const mounts = FOLDERS.map((folder) => [
  folder,
  sirv(fileURLToPath(new URL(`../..${folder}`, import.meta.url)), { dev: true }),
]);

const server = createServer((request, response) => {
  const refuse = () => response.writeHead(404, { 'content-type': 'text/html' }).end(NOT_FOUND);
  const [path] = request.url.split('?');
  if (path === '/' || `${path}/` === HOME) return response.writeHead(302, { location: HOME }).end();
  const [folder, serve] = mounts.find(([prefix]) => path.startsWith(prefix)) ?? [];
  if (!serve) return refuse();
  request.url = request.url.slice(folder.length - 1);
  serve(request, response, refuse);
});

server.on('error', (error) => {
  console.error(`${error.message}. To use another port: npm run playground -- 8081`);
  process.exitCode = 1;
});
server.listen(Number(process.argv[2] ?? 8080), '127.0.0.1', () => {
  console.log(`Playground: http://127.0.0.1:${server.address().port}${HOME}`);
});
