// Real bundlers, each as a function from entry files in the current folder to their bundles. They run in a process of
// their own (see bundle.ts), as they do for a user: inside Jest they are slow, and cannot load all of their parts.

import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { promisify } from 'node:util';

const require = createRequire(import.meta.url);

async function inTurn(files, bundleOne) {
  const bundles = [];
  for (const file of files) bundles.push(await bundleOne(file));
  return bundles;
}

function esbuild(files, options) {
  return inTurn(files, async (file) => {
    const settings = { entryPoints: [file], bundle: true, metafile: true, write: false, ...options };
    const { outputFiles, metafile } = await require('esbuild').build(settings);
    const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
    const modules = inputs.filter(([, input]) => input.bytesInOutput > 0).map(([path]) => path);
    return { code: outputFiles[0].text, modules };
  });
}

/** With no plugin for CommonJS, which the ES modules must not need. An import that it cannot find is an error. */
function rollup(files) {
  const { nodeResolve } = require('@rollup/plugin-node-resolve');
  const onwarn = ({ code, message }) => assert.notEqual(code, 'UNRESOLVED_IMPORT', message);
  let cache;
  return inTurn(files, async (input) => {
    const build = await require('rollup').rollup({ input, cache, onwarn, plugins: [nodeResolve()] });
    cache = build.cache;
    const [chunk] = (await build.generate({ format: 'iife' })).output;
    return { code: chunk.code, modules: chunk.moduleIds.filter((id) => chunk.modules[id].renderedLength > 0) };
  });
}

/** One compilation for all the files, which is quick. Webpack still works out what each of them uses. */
async function webpack(files, optimization) {
  const entry = Object.fromEntries(files.map((file) => [file, `./${file}`]));
  const output = { path: resolve('webpack'), filename: '[name].js' };
  const stats = await promisify(require('webpack'))({ mode: 'production', entry, output, optimization });
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  const { chunkGraph, namedChunks } = stats.compilation;
  return files.map((file) => ({
    code: readFileSync(`webpack/${file}.js`, 'utf8'),
    modules: chunkGraph.getChunkModules(namedChunks.get(file)).map((module) => module.identifier()),
  }));
}

function browserify(files) {
  return inTurn(files, async (file) => {
    const build = require('browserify')(file);
    return { code: String(await promisify(build.bundle).call(build)) };
  });
}

/** With React Native's Babel preset. Metro's own runtime is outside the project, so it must be told of that folder. */
async function metro(files) {
  const { mergeConfig, getDefaultConfig } = require('metro-config');
  const presets = [[require.resolve('@react-native/babel-preset'), { enableBabelRuntime: false }]];
  writeFileSync('.babelrc', JSON.stringify({ presets }));
  const config = mergeConfig(await getDefaultConfig(process.cwd()), {
    watchFolders: [process.cwd(), dirname(require.resolve('metro-runtime/package.json'))],
    resolver: { useWatchman: false },
    transformer: { asyncRequireModulePath: require.resolve('metro-runtime/src/modules/asyncRequire') },
    cacheStores: ({ FileStore }) => [new FileStore({ root: resolve('metro-cache') })],
    fileMapCacheDirectory: process.cwd(),
    maxWorkers: 1,
    reporter: { update() {} },
  });
  return inTurn(files, async (entry) => {
    const { code } = await require('metro').runBuild(config, { entry, minify: false });
    return { code };
  });
}

const { bundler, files, options } = JSON.parse(process.argv[2]);
const bundles = await { esbuild, rollup, webpack, browserify, metro }[bundler](files, options);
writeFileSync('bundles.json', JSON.stringify(bundles));
