declare const atan2: (y: number, x: number) => number;
declare const atan: (x: number) => number;
declare const asin: (x: number) => number;
declare const acos: (x: number) => number;
declare const exp: (x: number) => number;
declare const expm1: (x: number) => number;
declare const sinh: (x: number) => number;
declare const cosh: (x: number) => number;
declare const tanh: (x: number) => number;
declare const asinh: (x: number) => number;
declare const acosh: (x: number) => number;
declare const atanh: (x: number) => number;
declare const log: (x: number) => number;
declare const log2: (x: number) => number;
declare const log10: (x: number) => number;
declare const log1p: (x: number) => number;
declare const pow: (x: number, y: number) => number;
declare const cbrt: (x: number) => number;
declare const hypot: (...values: number[]) => number;
declare const sin: (x: number) => number;
declare const cos: (x: number) => number;
declare const tan: (x: number) => number;
declare function installMath(): () => void;
export {
  acos,
  acosh,
  asin,
  asinh,
  atan,
  atan2,
  atanh,
  cbrt,
  cos,
  cosh,
  exp,
  expm1,
  hypot,
  installMath,
  log,
  log10,
  log1p,
  log2,
  pow,
  sin,
  sinh,
  tan,
  tanh,
};
