// Every entry point's exports in one object, as the pinned cases take them.

export * from '../../src';
export * from '../../src/entries/secure';
export * from '../../src/entries/math';
export * from '../../src/entries/mini';
export { default as seedrandom } from '../../src/entries/seedrandom';
export * from '../../src/entries/sources';
export * from '../../src/entries/testing';
