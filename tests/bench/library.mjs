// The build under test: this checkout's, or the one that run.mjs names in the environment.

export const { Generator, Run, saveAll, saveable } = await import(
  process.env.SEEDWRIGHT_BUILD ?? '../../dist/index.mjs'
);
