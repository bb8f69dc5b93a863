// Serves the built site on this machine only, since its search does not work from a file. Usage: serve.mjs [port]

import { createServer } from 'node:http';
import sirv from 'sirv';

const server = createServer(sirv('site', { dev: true }));
server.listen(Number(process.argv[2] ?? 8081), '127.0.0.1', () => {
  console.log(`Site: http://127.0.0.1:${server.address().port}/`);
});
