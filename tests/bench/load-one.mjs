// Prints the time that a new process takes to load a library and draw once.

const FIRST_DRAWS = {
  seedwright: async () => new (await import('./library.mjs')).Generator('a').random(),
  mini: async () => new (await import('../../dist/mini.mjs')).MiniGenerator('a').random(),
  seedrandom: async () => (await import('seedrandom')).default('a')(),
};

const start = performance.now();
await FIRST_DRAWS[process.argv[2]]();
console.log(JSON.stringify({ ms: performance.now() - start }));
