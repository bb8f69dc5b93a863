import type { Algorithm } from '../sources/built-in';
import type { Deriver } from '../sources/deriver';
import type { Key } from '../sources/source';
import { hashState, hashText } from './hash';
import { floatAt, hashLabel } from './label-hash';
import { automaticSeed } from './seed';

const isWord = (value: number) => value >>> 0 === value;

/** A float algorithm's state may hold fractions, which words would lose. */
function hashAnyState(name: string, state: readonly number[]): Key {
  const areWords = name === 'mersenne-twister' || state.every(isWord);
  return areWords ? hashState(name, state) : hashText(`${name} ${state.join()}`);
}

/** For every algorithm that has none of its own. */
const MURMUR: Deriver = { hash: hashLabel, hashState: hashAnyState, forkPrefix: '', floatAt, freshSeed: automaticSeed };

export const deriverOf = ({ algorithm }: { readonly algorithm: Algorithm | null }): Deriver =>
  algorithm?.deriver ?? MURMUR;
