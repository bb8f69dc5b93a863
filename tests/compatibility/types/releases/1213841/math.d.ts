declare function atan2(y: number, x: number): number;
declare function atan(x: number): number;
declare function asin(x: number): number;
declare function acos(x: number): number;
declare function exp(x: number): number;
declare function expm1(x: number): number;
declare function sinh(x: number): number;
declare function cosh(x: number): number;
declare function tanh(x: number): number;
declare function asinh(x: number): number;
declare function acosh(x: number): number;
declare function atanh(x: number): number;
declare function log(x: number): number;
declare function log2(x: number): number;
declare function log10(x: number): number;
declare function log1p(x: number): number;
declare function pow(x: number, y: number): number;
declare function cbrt(x: number): number;
declare function hypot(...values: number[]): number;
declare function sin(x: number): number;
declare function cos(x: number): number;
declare function tan(x: number): number;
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
