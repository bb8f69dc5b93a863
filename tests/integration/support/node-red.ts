import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startServer } from './server';
import { newProject, until } from './workspace';

const SETTINGS = {
  uiHost: '127.0.0.1',
  uiPort: 0,
  flowFile: 'flows.json',
  credentialSecret: false,
  telemetry: { enabled: false, updateNotification: false },
  externalModules: { autoInstall: false, palette: { allowInstall: false } },
  editorTheme: { tours: false, palette: { catalogues: [] }, projects: { enabled: false } },
};

/** A real Node-RED, with the packed tarball installed in a new user directory. */
export async function startNodeRed(name) {
  const folder = newProject(name);
  writeFileSync(join(folder, 'settings.js'), `module.exports = ${JSON.stringify(SETTINGS)};`);
  const server = await startServer([require.resolve('node-red/red.js'), '--userDir', folder]);
  const starts = () => server.output().match(/Started flows/g)?.length ?? 0;
  await until(starts, 'the first start');

  async function request(path, body) {
    const headers = { 'content-type': 'application/json', accept: 'application/json' };
    const response = await fetch(
      server.url + path,
      body ? { method: 'POST', headers, body: JSON.stringify(body) } : { headers },
    );
    const text = await response.text();
    if (!response.ok) throw new Error(`${path}: ${response.status} ${text}`);
    return text && JSON.parse(text);
  }

  async function deploy(flow) {
    const before = starts();
    await request('flows', flow);
    await until(() => starts() > before, 'the deploy');
  }

  return { ...server, request, deploy };
}
