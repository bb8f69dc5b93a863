// What a copy of a run needs beside the snapshot.

import { CoreGenerator } from '../../generator/core-generator';
import { lastFunctionOf, lendCurves } from '../../generator/curves';
import { hasFunctionFromPlay } from '../parts/built-curves';
import { isFunction, type Part } from '../parts/find-parts';
import { KeptGroup } from '../kept/kept-group';
import { SealedKept } from '../snapshots/kept-snapshot';
import { knownOf, reseedRun } from './reseeding';
import type { RunData } from '../snapshots/run-snapshot';
import { RunState, membersOf } from '../run-state';
import { findSharing, objectsOf } from '../reports/sharing';

type State<G extends CoreGenerator> = RunState<G, unknown>;

/** A custom function that was set during play cannot travel in a snapshot. One from `build` may read that build's parts. */
function lendCurveFunctions(from: Part[], to: Part[]): void {
  const lenders = new Map(from.filter(hasFunctionFromPlay).map(({ name, rng }) => [name, rng!]));
  for (const { name, rng } of to) if (rng && lenders.has(name)) lendCurves(lenders.get(name)!, rng);
}

/** Whether a group's `build` draws something that a player could know, as far as its data shows. */
function drawsInBuild<G extends CoreGenerator>(kept: KeptGroup<G>, run: State<G>, salt: string): boolean {
  const imagined = new KeptGroup(run.kept, kept.labels, kept.build, { salt });
  return imagined.content !== kept.content || knownOf(imagined.set.builtData) !== knownOf(kept.set.builtData);
}

/**
 * A group that is as built is in no save, so a copy would build it anew, as a load does. That is right unless its `build`
 * drew something that is known by now, or made a function that may hold such a thing.
 */
function knownGroups<G extends CoreGenerator>(saved: RunData, run: State<G>, salt: string): SealedKept[] {
  const savedNames = new Set(saved.kept.map(({ name }) => name));
  const known = [];
  for (const kept of run.kept.registry.members()) {
    const { name, state, set } = kept;
    // A group that was rolled back is not known until the game asks for it again.
    if (state.is !== 'dirty' || savedNames.has(name)) continue;
    const hasDrawn = drawsInBuild(kept, run, salt);
    if (hasDrawn) run.monitor.report(drawnInBuild(name), 'drawn in build');
    if (hasDrawn || set.built.all.some(isFunction)) known.push(new SealedKept(kept.labels, kept.builtJson));
  }
  return known;
}

const drawnInBuild = (name: string) =>
  `Run: the build of ${name} draws its starting values, or takes them from the game, and no save shows that it has been made. ` +
  'So copy({ reseed }) keeps them here, but not after a load or on a peer. Roll and set them after run.keep, not in its build';

/** Brings a newly built twin to where the run is, with the hidden future drawn anew if there is a `seed`. */
export function copyInto<G extends CoreGenerator>(twin: State<G>, run: State<G>, seed: string | null): void {
  const parts = run.everything();
  twin.monitor.originals = objectsOf(parts);
  const sharing = findSharing(twin.main, twin.monitor);
  // Reseeding a shared part would change the real game.
  if (sharing && seed !== null) throw new TypeError(sharing);
  if (sharing) run.monitor.report(sharing);
  const real = run.save();
  const saved = seed === null ? real : reseedRun(real, seed, parts, (salt) => knownGroups(real, run, salt));
  twin.renamings = run.renamings;
  twin.monitor.onUnsaved = run.monitor.onUnsaved;
  if (parts.some(hasFunctionFromPlay)) loadWithCurves(twin, run, saved, parts);
  else twin.load(saved);
}

function loadWithCurves<G extends CoreGenerator>(twin: State<G>, run: State<G>, saved: RunData, parts: Part[]): void {
  for (const { labels, rng } of run.streams.registry.members()) if (lastFunctionOf(rng)) twin.streams.get(labels);
  lendCurveFunctions(parts, twin.everything());
  twin.load(saved);
  for (const kept of run.kept.registry.members()) {
    const members = membersOf(kept.set, kept.find());
    if (!members.some(hasFunctionFromPlay)) continue;
    twin.kept.get(kept.labels, kept.build, [], (set) => lendCurveFunctions(members, membersOf(set, set.built)));
  }
}
