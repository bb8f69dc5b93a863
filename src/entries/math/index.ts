// The entry point `seedwright/math`.

export * from '../../support/math/functions';
export { installMath } from '../../support/math/install';
