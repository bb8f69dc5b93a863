// The entry point `seedwright/secure`.

export { chacha20 } from './algorithm';
export { commitTo, secretSeed } from './secrets';
