// The small files that lead each kind of importer to an entry point.

import { mkdirSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { exports } from './project.mjs';

/**
 * In Node, `import` gets the code and types that `require` gets. A second copy would be a fifth of the tarball.
 * To name an inferred type, TypeScript before 5.4 needs the wrapped file among the `import` targets too. That is all
 * that `types@<5.4` in package.json is for: it comes after `types`, so no import resolves to it.
 */
export const importWrappers = (extension) => ({
  name: 'import-wrappers',
  generateBundle(_options, bundle) {
    for (const { name, exports } of Object.values(bundle).filter((chunk) => chunk.isEntry)) {
      // Newer versions of Node add a name of their own to a CommonJS module, which `*` would pass on.
      const names = extension === 'mjs' ? `{ ${exports.join(', ')} }` : '*';
      const source = `export ${names} from './${name}.js';\n`;
      this.emitFile({ type: 'asset', fileName: `${name}.${extension}`, source });
    }
  },
});

/** Bundlers that ignore `exports` look for `seedwright/mini` in a folder of that name, so each subpath gets one. */
export const subpathFolders = () => ({
  name: 'subpath-folders',
  closeBundle() {
    const subpaths = Object.entries(exports).filter(
      ([subpath, targets]) => /^\.\/\w+$/.test(subpath) && targets.require,
    );
    for (const [subpath, targets] of subpaths) {
      const manifest = {
        main: posix.relative(subpath, targets.require.default),
        // Such bundlers take `module` for `require` too, so it is only for an entry point that allows that.
        module: targets.require.module && posix.relative(subpath, targets.require.module),
        types: posix.relative(subpath, targets.require.types),
        sideEffects: false,
      };
      mkdirSync(subpath, { recursive: true });
      writeFileSync(`${subpath}/package.json`, `${JSON.stringify(manifest, null, 2)}\n`);
    }
  },
});
