// The entry point `seedwright/mini`.

export { MiniGenerator } from './mini-generator';
export type { MiniSnapshot } from './snapshot';
