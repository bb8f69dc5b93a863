import * as main from '../../src';
import { MiniGenerator } from '../../src/entries/mini';
import { warned } from '../../src/support/checks/warnings';

/** A warning comes once in a program, so each test of one starts with a library that has given none. */
export function freshLibrary() {
  warned.clear();
  return { ...main, MiniGenerator };
}
