// What the bundled type declarations need before users see them.

import { require } from './project.mjs';

/** Private members make a class's type nominal, and then Vue's `reactive` or an Immer draft of one no longer fits it. */
export const withoutPrivateMembers = () => ({
  name: 'without-private-members',
  renderChunk: (code) => code.replace(/^( *\/\*\*(?:(?!\*\/)[^])*\*\/\n)? *(private|protected) .*;\n/gm, ''),
});

/**
 * The bundler of declarations exports a class as a value even where the source says `export type`, and then
 * `instanceof Deck` would compile. The code is built first, so it can say which names have a value.
 */
export const withOnlyRealValues = () => ({
  name: 'with-only-real-values',
  renderChunk(code, { name }) {
    const values = require(`../dist/${name}.js`);
    const isValue = (specifier) => Object.hasOwn(values, specifier.split(' ').at(-1));
    return code.replace(/^export \{ (.+) \}(.*)$/gm, (_, list, rest) => {
      const specifiers = list.split(', ');
      const real = specifiers.filter(isValue);
      const types = specifiers.filter((specifier) => !isValue(specifier));
      return `export { ${real.join(', ')} }${rest}\nexport type { ${types.join(', ')} }${rest}`;
    });
  },
});
