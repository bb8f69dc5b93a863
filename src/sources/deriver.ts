import type { Key } from './source';

/** How an algorithm gets from a seed to its forks and to all else that follows from it. */
export interface Deriver {
  /** A hash of a text under a key. Without one, it is the key of that text as a seed. */
  hash(text: string, key?: Key): Key;
  /** A hash of a source's state. */
  hashState(name: string, state: readonly number[]): Key;
  /** What goes before a fork's label, to set it apart from the key's other uses. */
  readonly forkPrefix: string;
  /** `randomAt`, of labels that have not been checked. */
  floatAt(labels: readonly unknown[], key: Key): number;
  freshSeed(): string;
  /** Whether the seed is a secret, which nothing may print or put through another hash. */
  readonly isSecret?: boolean;
  /** Present if it is. It throws, since the named call would give that away or do without it. */
  refuse?(call: 'toJSON' | 'fromWords' | 'a source'): never;
}
