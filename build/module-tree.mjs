// The ES modules that bundlers get.

import { posix } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { dependencies, require } from './project.mjs';

/** esbuild and webpack keep an unused class that has a computed key, unless it is made in a call marked as pure. */
function withDroppableClasses() {
  const hasComputedKey = (code) => /^ {2}(\w+ )*\*?\[/m.test(code);
  const wrap = (code, name) => (hasComputedKey(code) ? `const ${name} = /* @__PURE__ */ (() => ${code})();` : code);
  return { name: 'with-droppable-classes', renderChunk: (code) => code.replace(/^class ([\w$]+) [^]*?^}$/gm, wrap) };
}

const builtDependency = (name) => `dependencies/${name}.mjs`;

/** Both dependencies are CommonJS, which a browser cannot import, nor Rollup without a plugin. */
export const dependencyAsModule = (name) => ({
  input: require.resolve(name),
  plugins: [commonjs({ strictRequires: false })],
  output: {
    file: `dist/modules/${builtDependency(name)}`,
    format: 'es',
    banner: `// ${name} ${dependencies[name]}, as an ES module. Its licence is in seedwright's file NOTICES.`,
  },
});

const withBuiltDependencies = () => ({
  name: 'with-built-dependencies',
  renderChunk(code, { fileName, imports }) {
    for (const name of imports.filter((id) => Object.hasOwn(dependencies, id))) {
      const path = posix.relative(posix.dirname(fileName), builtDependency(name));
      code = code.replace(` from '${name}';`, ` from '${path.startsWith('.') ? path : `./${path}`}';`);
    }
    return code;
  },
});

/**
 * For bundlers, a file for each module: they drop an unused file whole, but keep any statement of a used one that might
 * have an effect. Node gets the few large files above, which it loads much sooner.
 */
export const moduleTree = {
  dir: 'dist/modules',
  format: 'es',
  entryFileNames: '[name].mjs',
  preserveModules: true,
  preserveModulesRoot: 'src',
  plugins: [withDroppableClasses(), withBuiltDependencies()],
};
