// The pinned cases of what the catalogue of a generator's methods does not reach.

import { DENSITY_CASES } from './density-cases.mjs';
import { FLOAT_CASES } from './float-cases.mjs';
import { KEPT_CASES } from './kept-cases.mjs';
import { MATH_CASES } from './math-cases.mjs';
import { MINI_CASES } from './mini-cases.mjs';
import { SECURE_CASES } from './secure-cases.mjs';
import { SEEDRANDOM_CASES } from './seedrandom-cases.mjs';
import { TABLE_CASES } from './table-cases.mjs';

export const FEATURE_CASES = {
  ...KEPT_CASES,
  ...TABLE_CASES,
  ...SECURE_CASES,
  ...MATH_CASES,
  ...MINI_CASES,
  ...FLOAT_CASES,
  ...DENSITY_CASES,
  ...SEEDRANDOM_CASES,
};
