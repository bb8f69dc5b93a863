// The ESLint rule that holds each import in src to layers.mjs.

import { posix, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LAYERS, OWN_PACKAGES } from './layers.mjs';

const SRC = fileURLToPath(new URL('../src', import.meta.url));
const PACKAGES = ['mersenne-twister', 'murmurhash'];

const isWithin = (path, folder) => path === folder || path.startsWith(`${folder}/`);

/** Why a file may not import this, or undefined if it may. */
function faultOf(file, specifier) {
  const holders = Object.keys(LAYERS).filter((folder) => isWithin(file, folder));
  const [layer] = holders.sort((a, b) => b.length - a.length);
  if (!layer) return 'This folder needs a row in build/layers.mjs.';
  if (!specifier.startsWith('.')) {
    const isAllowed = [...PACKAGES, ...(OWN_PACKAGES[layer] ?? [])].some((name) => isWithin(specifier, name));
    return isAllowed ? undefined : 'The library has few dependencies, and no built-ins.';
  }
  const target = posix.join(posix.dirname(file), specifier);
  const isAllowed = [layer, ...LAYERS[layer]].some((folder) => isWithin(target, folder));
  return isAllowed ? undefined : `Imports run one way: build/layers.mjs says what ${layer} may import.`;
}

export const layerRule = {
  create(context) {
    const file = relative(SRC, context.filename).replaceAll(sep, '/');
    return {
      'ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration'({ source }) {
        const message = faultOf(file, source.value);
        if (message) context.report({ node: source, message });
      },
    };
  },
};
