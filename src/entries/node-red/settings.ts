// The node's settings and what makes them valid, shared by the runtime and the editor.

export const DEFAULTS = {
  name: '',
  controlTopic: 'control',
  startCmd: 'start',
  stopCmd: 'stop',
  distribution: 'exponential',
  expMeanInterval: 1,
  minInterval: 1,
  maxInterval: 2,
  gaussMeanInterval: 1,
  stdDev: 1,
  outputTopic: 'event',
  outputPayload: '',
  outputPayloadType: 'date',
  maxEventCount: 0,
  seed: '',
  autoStart: false,
};

export type Settings = typeof DEFAULTS;
export type SettingName = keyof Settings;

/** A node as a flow stores it: any setting may be missing, and numbers may be text. */
export type StoredSettings = Partial<Record<SettingName | 'meanInterval', unknown>>;

/** The settings, in seconds, that each distribution uses. */
export const INTERVAL_SETTINGS = {
  exponential: ['expMeanInterval'],
  uniform: ['minInterval', 'maxInterval'],
  gaussian: ['gaussMeanInterval', 'stdDev'],
} as const;

export const PAYLOAD_TYPES = ['date', 'str', 'num', 'bool', 'json', 'flow', 'global', 'env', 'jsonata'];

/** What a control message may change. */
const CHANGEABLE: string[] = ['distribution', ...Object.values(INTERVAL_SETTINGS).flat(), 'maxEventCount', 'seed'];

/** Node-RED leaves this as it is if the variable is not set. */
export const isVariable = (value: unknown) => /^\$\{.+\}$/.test(String(value));

/** About 30 years, which keeps even the longest draws within what an event process takes. */
const MAX_SECONDS = 1e9;

export function isBlank(value: unknown): boolean {
  return value === undefined || value === null || String(value).trim() === '';
}

/** Early versions of the original node had `meanInterval`, and a payload of plain text or the word "timestamp". */
function upgrade(stored: StoredSettings): StoredSettings {
  if (isBlank(stored.meanInterval)) return stored;
  const isText = !isBlank(stored.outputPayload) && stored.outputPayload !== 'timestamp';
  return {
    ...stored,
    expMeanInterval: stored.expMeanInterval ?? stored.meanInterval,
    outputPayloadType: stored.outputPayloadType ?? (isText ? 'str' : 'date'),
  };
}

export function readSettings(stored: StoredSettings): Settings {
  const upgraded = upgrade(stored);
  const entries = Object.entries(DEFAULTS).map(([name, fallback]) => {
    const value = upgraded[name as SettingName];
    if (typeof fallback === 'boolean') return [name, String(value) === 'true'];
    if (typeof fallback === 'number') return [name, isBlank(value) ? fallback : Number(value)];
    // A variable of type JSON arrives parsed.
    if (name === 'outputPayload' && typeof value === 'object' && value) return [name, JSON.stringify(value)];
    return [name, String(value ?? '') || fallback];
  });
  return Object.fromEntries(entries) as Settings;
}

/** What is wrong, by setting. Only the chosen distribution's settings count. */
export function findProblems(settings: Settings): Map<SettingName, string> {
  const problems = new Map<SettingName, string>();
  const demand = (name: SettingName, isMet: boolean, allowed: string) => {
    if (!isMet && !problems.has(name)) problems.set(name, `${name} must be ${allowed}, got ${settings[name]}`);
  };
  const { distribution, maxEventCount, outputPayload, outputPayloadType: type } = settings;

  const chosen = Object.entries(INTERVAL_SETTINGS).find(([name]) => name === distribution);
  demand('distribution', chosen !== undefined, 'exponential, uniform or gaussian');
  for (const name of chosen?.[1] ?? []) {
    demand(name, settings[name] >= 0 && settings[name] <= MAX_SECONDS, 'a number of seconds from 0 to 10^9');
  }
  if (distribution === 'exponential') demand('expMeanInterval', settings.expMeanInterval > 0, 'above 0');
  if (distribution === 'uniform')
    demand('maxInterval', !(settings.maxInterval <= settings.minInterval), 'above minInterval');
  if (distribution === 'gaussian' && settings.stdDev === 0) {
    demand('gaussMeanInterval', settings.gaussMeanInterval > 0, 'above 0 when stdDev is 0');
  }

  demand('maxEventCount', Number.isSafeInteger(maxEventCount), 'a whole number');
  demand('outputPayloadType', PAYLOAD_TYPES.includes(type), `one of ${PAYLOAD_TYPES.join(', ')}`);
  if (type === 'num') demand('outputPayload', Number.isFinite(Number(outputPayload)), 'a number');
  if (/^(flow|global|env|jsonata)$/.test(type)) demand('outputPayload', !isBlank(outputPayload), 'filled in');
  if (type === 'json') demand('outputPayload', isJson(outputPayload), 'JSON');
  return problems;
}

/** The stored settings with a control message's `settings` laid over them. */
export function withChanges(stored: StoredSettings, changes: unknown): StoredSettings {
  if (typeof changes !== 'object' || changes === null || Array.isArray(changes)) {
    throw new TypeError('msg.settings must be an object');
  }
  for (const [name, value] of Object.entries(changes)) {
    if (!CHANGEABLE.includes(name)) throw new TypeError(`msg.settings may hold ${CHANGEABLE.join(', ')}, got ${name}`);
    if (typeof value !== 'string' && typeof value !== 'number' && value !== null && value !== undefined) {
      throw new TypeError(`msg.settings.${name} must be text or a number`);
    }
  }
  return { ...stored, ...Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)) };
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
