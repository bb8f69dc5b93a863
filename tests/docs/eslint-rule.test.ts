import { Linter } from 'eslint';
import { NAMES } from '../unit/support/math/arguments.mjs';
import { BLOCKS } from './snippets';

test("the manual's ESLint rules ban the engine's functions and **, and nothing else", () => {
  const rules = new Function(`${BLOCKS.find(({ code }) => code.includes('UNPORTABLE')).code} return rules;`)();
  const isBanned = (code) =>
    new Linter().verify(code, { rules }).some(({ message }) => message.includes('seedwright/math'));
  const banned = [...NAMES.map((name) => `Math.${name}(x)`), 'x ** 2', 'x **= 2', 'const { sin } = Math'];
  expect([...banned, 'Math.sqrt(x) * Math.PI', 'sin(x)'].filter(isBanned)).toEqual(banned);
});
