import { refuse, refuseType, refuseValue } from '../../support/checks/errors';
import { copyList } from '../../support/checks/lists';
import type { List } from '../../support/lists/list-types';

/** The most characters in an example or a name. */
export const MAX_LENGTH = 200;

/** The name without the white space that splitting a file into lines leaves around it. */
function readExample(example: unknown, i: number): string {
  const parameter = `examples[${i}]`;
  if (typeof example !== 'string') refuseType('names', parameter, 'a string', example);
  const name = example.trim();
  if (name.length > MAX_LENGTH) refuse('names', `the length of ${parameter}`, `at most ${MAX_LENGTH}`, name.length);
  if (name.includes('\n')) refuseValue('names', parameter, 'one name, with no line break in it', name);
  return name.normalize('NFC');
}

/** The examples in one Unicode form and one order, each once. */
export function readExamples(list: List<string>): string[] {
  if (typeof list === 'string') refuseType('names', 'examples', 'a list of names, not one text', list);
  const lines = copyList('names', 'examples', list).map(readExample);
  const examples = lines.filter((name) => name !== '');
  if (examples.length === 0) refuseValue('names', 'examples', 'a list with a name that is not blank', lines);
  if (examples.length === 1 && /[,;\t\r]/.test(examples[0])) {
    refuseValue('names', 'examples', 'split into names', examples[0]);
  }
  return [...new Set(examples)].sort();
}
