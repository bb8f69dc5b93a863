// Prints the greatest error that it finds for each function. Usage: npm run math-errors [-- arguments for each]

import { Generator } from '../../../../dist/index.mjs';
import * as math from '../../../../dist/math.mjs';
import { NAMES, argumentsOf } from './arguments.mjs';
import { hardAngles, worstOf } from './reference.mjs';

const count = Number(process.argv[2] ?? 5000);
const angles = hardAngles(1);
for (const name of NAMES) {
  const { error, args } = worstOf(name, math[name], argumentsOf(name, count, Generator), angles);
  console.log(`${name}: ${(Math.ceil(error * 100) / 100).toFixed(2)} ulp, at ${args.join(', ')}`);
}
