// Plays pinned cases or kept saves on the built package, as twisters.ts asks on standard input.
// It has a process to itself, since the twister looks for WebAssembly only once.

import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { serialize } from 'node:v8';
import * as library from './built-library.mjs';
import { PINNED_CASES } from './pinned-cases.mjs';
import { watchMethods } from './public-methods.mjs';
import { SAVED_CASES, load, playOn } from './saved-cases.mjs';

const { job, names, hasWebAssembly } = JSON.parse(await text(process.stdin));
const FOLDER = fileURLToPath(new URL('.', import.meta.url));

const kernelCalls = { twist: 0, toFloats: 0 };

function countKernelCalls() {
  const { Instance } = WebAssembly;
  WebAssembly.Instance = function (module) {
    const exports = { ...new Instance(module).exports };
    for (const name of Object.keys(kernelCalls)) {
      const real = exports[name];
      exports[name] = (...args) => {
        kernelCalls[name]++;
        return real(...args);
      };
    }
    return { exports };
  };
}

function playPin(name) {
  return PINNED_CASES[name](library);
}

function playSave(file) {
  const { snapshot } = JSON.parse(readFileSync(join(FOLDER, file), 'utf8'));
  const savedCase = SAVED_CASES[basename(file, '.json')];
  return playOn(savedCase, load(library, savedCase, snapshot));
}

/** A case that throws fails its own test, and no other. */
function outcomeOf(play, name) {
  const warnings = [];
  console.warn = (warning) => warnings.push(warning);
  try {
    return { result: play(name), warnings };
  } catch (error) {
    return { error: error.stack, warnings };
  }
}

countKernelCalls();
if (!hasWebAssembly) delete globalThis.WebAssembly;
const uncalled = watchMethods(library);
const all = [...uncalled];

const play = { pins: playPin, saves: playSave }[job];
const outcomes = Object.fromEntries(names.map((name) => [name, outcomeOf(play, name)]));
// JSON would turn NaN into null, and -0 into 0.
process.stdout.write(serialize({ outcomes, kernelCalls, methods: { all, uncalled: [...uncalled] } }));
