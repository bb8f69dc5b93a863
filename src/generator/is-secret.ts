import type { Algorithm } from '../sources/built-in';

/** Whether a stream's seed is a secret. It does not ask `deriverOf`, which brings every hash into a bundle. */
export const isSecret = ({ algorithm }: { readonly algorithm: Algorithm | null }): boolean =>
  algorithm?.deriver?.isSecret === true;
