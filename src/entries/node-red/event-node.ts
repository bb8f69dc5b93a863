// The runtime half of the Node-RED node.

import { Generator } from '../../index';
import { commandIn } from './commands';
import { Output, expressionProblems } from './output';
import type { Node, Runtime } from './runtime';
import {
  DEFAULTS,
  findProblems,
  isBlank,
  isVariable,
  readSettings,
  withChanges,
  type Settings,
  type StoredSettings,
} from './settings';
import { StatusLine } from './status';

function drawSeconds(rng: Generator, settings: Settings): number {
  if (settings.distribution === 'uniform') return rng.uniform(settings.minInterval, settings.maxInterval);
  if (settings.distribution === 'exponential') return rng.exponential() * settings.expMeanInterval;
  return rng.truncatedNormal(settings.gaussMeanInterval, settings.stdDev, 0, Infinity);
}

const seedOf = ({ seed }: Settings) => (isBlank(seed) ? undefined : seed);

function warnOfUnsetVariables(node: Node, settings: Settings): void {
  for (const name of Object.keys(DEFAULTS) as (keyof Settings)[]) {
    if (name === 'name' || !isVariable(settings[name])) continue;
    node.warn(`${name} is ${settings[name]}, but that environment variable is not set`);
  }
}

function runNode(runtime: Runtime, node: Node, stored: StoredSettings): void {
  let settings = readSettings(stored);
  const problemOf = (each: Settings) =>
    [...findProblems(each).values(), ...expressionProblems(runtime, node, each)].join('; ');
  let problem = problemOf(settings);
  const rng = new Generator(seedOf(settings));
  const output = new Output(runtime, node);
  const status = new StatusLine(node);
  const showStopped = () => status.show({ fill: 'red', shape: 'ring', text: problem ? 'invalid settings' : 'stopped' });

  const interval = () => {
    const seconds = drawSeconds(rng, settings);
    status.show({ fill: 'green', shape: 'dot', text: `${Number(seconds.toPrecision(3))} s` });
    return seconds * 1000;
  };
  const process = rng.eventProcess({ interval }, ({ count, delay }) => {
    // Counted here, since a message may change the limit during a run.
    const complete = settings.maxEventCount > 0 && count + 1 >= settings.maxEventCount;
    if (complete) stop();
    output.send({ topic: settings.outputTopic, delay: delay / 1000, count, ...(complete && { complete }) }, settings);
  });

  const start = () => {
    if (problem) {
      node.warn(`Cannot start: ${problem}`);
      throw new RangeError(`Cannot start: ${problem}`);
    }
    if (process.running) node.warn('Already running');
    else process.start();
  };
  const stop = () => {
    if (!process.running) return node.warn('Already stopped');
    process.stop();
    showStopped();
  };
  const change = (changes: unknown) => {
    const changed = withChanges(stored, changes);
    const next = readSettings(changed);
    const fault = problemOf(next);
    if (fault) throw new RangeError(`Invalid settings: ${fault}`);
    if ((changes as StoredSettings).seed !== undefined) rng.reseed(seedOf(next));
    [stored, settings, problem] = [changed, next, ''];
    if (!process.running) showStopped();
  };

  node.on('input', (message, _send, done) => {
    try {
      const command = commandIn(message, settings, stored);
      if (command && message.settings !== undefined) change(message.settings);
      if (command === 'start' || (command === 'toggle' && !process.running)) start();
      else if (command === 'stop' || command === 'toggle') stop();
    } catch (error) {
      return done(error);
    }
    done();
  });
  node.on('close', () => {
    process.stop();
    output.close();
    status.close();
  });

  showStopped();
  warnOfUnsetVariables(node, settings);
  if (problem) node.warn(`Invalid settings: ${problem}`);
  else if (settings.autoStart) start();
}

export default function register(runtime: Runtime): void {
  runtime.nodes.registerType('event', function (config) {
    runtime.nodes.createNode(this, config);
    runNode(runtime, this, config);
  });
}
