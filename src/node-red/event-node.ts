// The runtime half of the Node-RED node.

import { Generator } from '../index';
import { findProblems, isBlank, readSettings, type Settings, type StoredSettings } from './settings';

interface Message {
  topic?: unknown;
  payload?: unknown;
}

/** The parts of Node-RED's interface that the node uses. */
interface Node {
  on(event: 'input', listener: (message: Message, send: unknown, done: () => void) => void): void;
  on(event: 'close', listener: () => void): void;
  send(message: object): void;
  status(status: { fill: string; shape: string; text: string }): void;
  warn(text: string): void;
}

interface Runtime {
  nodes: {
    createNode(node: Node, config: StoredSettings): void;
    registerType(type: string, constructor: (this: Node, config: StoredSettings) => void): void;
  };
  util: { evaluateNodeProperty(value: string, type: string, node: Node): unknown };
}

function drawSeconds(rng: Generator, settings: Settings): number {
  if (settings.distribution === 'uniform') return rng.uniform(settings.minInterval, settings.maxInterval);
  if (settings.distribution === 'exponential') return rng.exponential() * settings.expMeanInterval;
  return rng.truncatedNormal(settings.gaussMeanInterval, settings.stdDev, 0, Infinity);
}

function makePayload(runtime: Runtime, node: Node, { outputPayload, outputPayloadType }: Settings): unknown {
  // Node-RED would read other text as a date format, and old flows have leftovers there, such as "timestamp".
  if (outputPayloadType === 'date' && !['iso', 'object'].includes(outputPayload)) return Date.now();
  return runtime.util.evaluateNodeProperty(outputPayload, outputPayloadType, node);
}

function matches(value: unknown, text: string): boolean {
  return ['string', 'number', 'boolean'].includes(typeof value) && String(value).toLowerCase() === text.toLowerCase();
}

function runNode(runtime: Runtime, node: Node, settings: Settings): void {
  const showStopped = (text = 'stopped') => node.status({ fill: 'red', shape: 'ring', text });
  const problem = [...findProblems(settings).values()].join('; ');
  const rng = new Generator(isBlank(settings.seed) ? undefined : settings.seed);

  const interval = () => {
    const seconds = drawSeconds(rng, settings);
    node.status({ fill: 'green', shape: 'dot', text: `${Number(seconds.toPrecision(3))} s` });
    return seconds * 1000;
  };
  const maxEvents = (!problem && settings.maxEventCount) || undefined;
  const process = rng.eventProcess({ interval, maxEvents }, ({ count, delay }) => {
    if (!process.running) showStopped();
    const payload = makePayload(runtime, node, settings);
    node.send({ topic: settings.outputTopic, payload, delay: delay / 1000, count });
  });

  const start = () => {
    if (problem) node.warn(`Cannot start: ${problem}`);
    else if (process.running) node.warn('Already running');
    else process.start();
  };
  const stop = () => {
    if (!process.running) return node.warn('Already stopped');
    process.stop();
    showStopped();
  };

  node.on('input', ({ topic, payload }, _send, done) => {
    if (matches(topic, settings.controlTopic)) {
      const isStart = matches(payload, settings.startCmd);
      const isToggle = isStart === matches(payload, settings.stopCmd);
      if (isToggle ? !process.running : isStart) start();
      else stop();
    }
    done();
  });
  node.on('close', () => void process.stop());

  showStopped(problem ? 'invalid settings' : undefined);
  if (problem) node.warn(`Invalid settings: ${problem}`);
  else if (settings.autoStart) start();
}

export default function register(runtime: Runtime): void {
  runtime.nodes.registerType('event', function (config) {
    runtime.nodes.createNode(this, config);
    runNode(runtime, this, readSettings(config));
  });
}
