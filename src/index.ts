// The entry point `seedwright`: the core, and the classes that have every mixin.

export * from './core';
export { Generator, Run } from './full-generator';
