import { read } from '../../docs/snippets';
import * as library from '../../support/library';
import { vectorsText } from './vectors.mjs';

test('docs/ports/vectors.json is what the library gives', () => {
  expect(read('docs/ports/vectors.json')).toBe(vectorsText(library));
});
