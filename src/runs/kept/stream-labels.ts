// A game asks for the same streams in every frame, and reading their labels anew would take longer than the draw.

import { readLabels, type Seed } from '../../seeds/seed';
import { streamName } from '../parts/names';

export interface StreamLabels {
  readonly name: string;
  readonly texts: string[];
}

interface Branch {
  read?: StreamLabels;
  longer?: Map<Seed, Branch>;
}

const MAX_BRANCHES = 4096;
const MAX_LABEL_LENGTH = 100;

let root: Branch = {};
let branches = 0;

const isRemembered = (label: unknown) =>
  typeof label === 'number' || (typeof label === 'string' && label.length <= MAX_LABEL_LENGTH);

function branchOf(labels: readonly Seed[]): Branch {
  if (branches >= MAX_BRANCHES) {
    root = {};
    branches = 0;
  }
  let branch = root;
  for (const label of labels) {
    if (!isRemembered(label)) return {};
    branch.longer ??= new Map();
    let next = branch.longer.get(label);
    if (next === undefined) {
      next = {};
      branch.longer.set(label, next);
      branches++;
    }
    branch = next;
  }
  return branch;
}

export function readStreamLabels(labels: readonly Seed[]): StreamLabels {
  const branch = branchOf(labels);
  if (branch.read === undefined) {
    const texts = readLabels('stream', labels);
    branch.read = { name: streamName(texts), texts };
  }
  return branch.read;
}
