// Every entry point's exports in one object, as the pinned cases take them.

export * from '../../src';
export * from '../../src/secure';
export * from '../../src/math';
export * from '../../src/mini';
export * from '../../src/testing';
