import ts from 'typescript';
import { matchRows } from '../../../../build/slip-table.mjs';

const files = [ts.createSourceFile('dice.ts', 'class Dice { roll(n) {} odds() {} min() {} }', ts.ScriptTarget.Latest)];

test('a row that matches no method fails the build', () => {
  expect(() => matchRows({ Dice: { methods: { rol: 'advice' } } }, files)).toThrow('Dice.rol, which is no method');
  expect(() => matchRows({ Die: { methods: { roll: 'advice' } } }, files)).toThrow('Die, which is no class');
});

test('`otherwise` covers the methods that have no row', () => {
  const rows = matchRows({ Dice: { otherwise: 'general', methods: { roll: 'own', min: null } } }, files);
  expect(rows.map(({ name, advice }) => `${name}: ${advice}`)).toEqual(['roll: own', 'odds: general']);
});
