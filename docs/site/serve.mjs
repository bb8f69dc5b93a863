// Serves the built site on this machine only, since its search does not work from a file.
// Usage: serve.mjs [port] [folder]

import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import sirv from 'sirv';

const [, , port = 8081, folder = 'site'] = process.argv;
const notFoundPath = `${folder}/404.html`;

if (!existsSync(notFoundPath)) throw new Error('There is no site to serve: run `npm run site` first');

const notFoundPage = readFileSync(notFoundPath);
const onNoMatch = (_, response) => response.writeHead(404, { 'content-type': 'text/html' }).end(notFoundPage);

const server = createServer(sirv(folder, { dev: true, onNoMatch }));
server.listen(Number(port), '127.0.0.1', () => {
  console.log(`Site: http://127.0.0.1:${server.address().port}/`);
});
