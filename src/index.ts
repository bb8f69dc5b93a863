export * from './parts';
export { Generator } from './generator';
