// The names of parts, streams and kept groups. Saves and fingerprints hold them, so they must never change.

/** No part or stream can have this name, since brackets in theirs are quoted. */
export const ROOT_NAME = '(root)';

const quoted = (text: string) => (/^$|[.,[\]()"]/.test(text) ? JSON.stringify(text) : text);

function labelledName(method: string, labels: readonly string[]): string {
  let name = `${method}(${quoted(labels[0])}`;
  for (let i = 1; i < labels.length; i++) name += `, ${quoted(labels[i])}`;
  return `${name})`;
}

export const streamName = (labels: readonly string[]) => labelledName('stream', labels);

export const keptName = (labels: readonly string[]) => labelledName('keep', labels);

export const memberName = (holder: string, key: string) => (holder ? `${holder}.${quoted(key)}` : quoted(key));

/** A part's name with that of its group, which is empty for the run's own parts. */
export function fullName(group: string, name: string): string {
  return group === '' || name[0] === '[' ? group + name : `${group}.${name}`;
}

/** Whether a name is another, or that of something within it. */
export function isUnder(name: string, holder: string): boolean {
  return name === holder || (name.startsWith(holder) && '.['.includes(name[holder.length]));
}

/** `a.b[2].c[0]` as `a.b`, 2 and `.c[0]`, or null if the name leads through no array. */
export function splitAtIndex(name: string): { array: string; index: number; rest: string } | null {
  const found = name.includes('[') && /^((?:"(?:[^"\\]|\\.)*"|[^"[])*)\[(\d+)\]([^]*)$/.exec(name);
  return found ? { array: found[1], index: Number(found[2]), rest: found[3] } : null;
}

/** What a full name says. */
export interface Address {
  readonly owner: 'parts' | 'stream' | 'keep';
  readonly labels: string[];
  /** The name within the owner. */
  readonly name: string;
}

export function readAddress(text: string): Address {
  const found = /^(stream|keep)\(((?:"(?:[^"\\]|\\.)*"|[^"()])+)\)\.?([^]*)$/.exec(text);
  if (!found) return { owner: 'parts', labels: [], name: text };
  const written = found[2].match(/"(?:[^"\\]|\\.)*"|[^,"\s][^,"]*/g) ?? [];
  const labels = written.map((label) => (label[0] === '"' ? (JSON.parse(label) as string) : label));
  return { owner: found[1] as Address['owner'], labels, name: found[3] };
}
