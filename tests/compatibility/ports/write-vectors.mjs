// Writes docs/ports/vectors.json from the built library. Add cases to vectors.mjs, and never change a result.

import { writeFileSync } from 'node:fs';
import * as main from '../../../dist/index.mjs';
import * as secure from '../../../dist/secure.mjs';
import { vectorsText } from './vectors.mjs';

writeFileSync(new URL('../../../docs/ports/vectors.json', import.meta.url), vectorsText({ ...main, ...secure }));
