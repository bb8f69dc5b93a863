// The 22 functions that ECMAScript leaves to the engine. They are arrow functions since, like Math's, they must refuse `new`.

export { acos, asin, atan, atan2 } from './arctangent';
export { exp } from './exp';
export { acosh, asinh, atanh, cosh, expm1, sinh, tanh } from './hyperbolic';
export { log } from './log';
export { log10, log1p, log2 } from './logarithms';
export { pow } from './pow';
export { cbrt, hypot } from './roots';
export { cos, sin, tan } from './trigonometry';
