// The built package's exports in one object, as the pinned and saved cases take them.

export * from '../../../dist/index.mjs';
export * from '../../../dist/math.mjs';
export * from '../../../dist/mini.mjs';
export * from '../../../dist/secure.mjs';
export { default as seedrandom } from '../../../dist/seedrandom/index.mjs';
export * from '../../../dist/sources.mjs';
