// Runs the job on standard input in QuickJS.

import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { getQuickJS } from 'quickjs-emscripten';

const runtime = (await getQuickJS()).newRuntime();
runtime.setModuleLoader(
  (url) => readFileSync(new URL(url), 'utf8'),
  (base, name) => new URL(name, base).href,
);
const context = runtime.newContext();
const exports = context.unwrapResult(
  context.evalCode("export * from './jobs.mjs';", import.meta.url, { type: 'module' }),
);
const job = context.newString(await text(process.stdin));
const result = context.unwrapResult(context.callFunction(context.getProp(exports, 'runJob'), context.undefined, job));
process.stdout.write(context.getString(result));
