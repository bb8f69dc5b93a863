import { isRecord } from '../../support/checks/arguments';
import { describe } from '../../support/checks/errors';
import type { CoreGenerator } from '../../generator/core-generator';
import type { GeneratorSnapshot } from '../../generator/stream-snapshot';
import type { Helper } from '../../saving/helper';
import { deriverOf } from '../../seeds/derivers';
import { kindOf } from '../kinds';
import type { Monitor } from '../reports/monitor';
import { reportReplacements } from '../reports/replacements';
import { saveParts, type PartSetData, type SavedPart } from '../snapshots/parts-snapshot';
import { hashOf } from '../tracing/hash-of';
import { noteAsBuilt } from './built-curves';
import { findParts, isUnchanged, type Found, type Part } from './find-parts';
import { fullName } from './names';

/** A root generator and the parts that one `build` made from it: a run's own, or those of one `keep`. */
export class PartSet<G extends CoreGenerator = CoreGenerator, Parts = unknown> {
  /** What `build` returned. */
  parts: Parts;
  /** The parts as `build` made them. */
  built: Found;
  /** Their state at that time, for snapshots that lack some. */
  readonly builtData: PartSetData;
  private readonly places: Map<string, number>;

  /** @param name Empty for a run's own parts. */
  constructor(
    readonly name: string,
    readonly root: G,
    build: (rng: G) => Parts,
    private readonly monitor: Monitor,
  ) {
    this.parts = build(root);
    this.built = findParts(root, this.parts, name);
    const { all, saved } = this.built;
    for (const { rng } of [{ rng: root }, ...all]) noteAsBuilt(rng);
    for (const { rng } of saved) rng?._stream.flush();
    for (const { kind, object } of saved) if (kind === 'own') monitor.ownParts.set(object, name);
    this.builtData = saveParts(root, this.built, name);
    this.places = new Map(saved.map((part, place) => [part.name, place]));
    saved.forEach((part, place) => this.noteSigns(this.builtData.parts[place], part));
  }

  /** The parts as they now are, so that nothing that play put there goes unseen. It is `built` unless play did. */
  find(): Found {
    if (isUnchanged(this.built.layout)) return this.built;
    const found = findParts(this.root, this.parts, this.name);
    reportReplacements(this, found.all, this.monitor);
    const stranger = found.saved.find((part) => this.asBuilt(part.name)?.kind !== part.kind);
    if (stranger) {
      const name = describe(fullName(this.name, stranger.name));
      throw new TypeError(`Run: part ${name} was not made by build, so no load could make it: use run.keep`);
    }
    return found;
  }

  save(found: Found): PartSetData {
    const data = saveParts(this.root, found, this.name);
    for (const part of data.parts) {
      if (!part.name.includes('[')) continue;
      const { builtSeed, builtAs } = this.asBuilt(part.name)!;
      if (builtSeed !== undefined) part.builtSeed = builtSeed;
      if (builtAs !== undefined) part.builtAs = builtAs;
    }
    return data;
  }

  /** Puts the parts into the plain object or array that held an earlier build's, for whoever still holds that. */
  moveInto({ parts: holder, built }: PartSet): void {
    if (built.layout.length === 0 || Object.isFrozen(holder)) return;
    this.parts = Object.assign(holder as object, this.parts);
    this.built = { ...this.built, layout: [holder, ...this.built.layout.slice(1)] };
  }

  asBuilt(name: string): SavedPart | undefined {
    return this.builtData.parts[this.places.get(name) ?? -1];
  }

  /** The stream that `build` gave the part of this name, as it was then. */
  builtGenerator(name: string): GeneratorSnapshot | undefined {
    return this.builtData.generators[this.asBuilt(name)?.generator ?? -1];
  }

  /** Notes what will tell a part in an array from its neighbours after a patch, whatever play does to it. */
  private noteSigns(built: SavedPart, part: Part): void {
    if (!part.name.includes('[')) return;
    const seed = this.builtGenerator(part.name)?.seed ?? undefined;
    const sign = startingSign(built, part);
    if (seed !== undefined) built.builtSeed = seed;
    if (sign !== undefined) built.builtAs = hashOf(sign, deriverOf(this.root._stream.origin));
  }
}

/** Of data only a name counts, since a patch may well give one element the numbers that another had. */
function startingSign({ state, json }: SavedPart, { kind, object }: Part): unknown {
  if (kindOf(kind)?.isKnownByContent) return (object as Helper)._content();
  if (kind !== 'saveable' && kind !== 'own') return undefined;
  const data: unknown = JSON.parse(json ?? (state!.data as string));
  if (isRecord(data)) return data.id ?? data.name;
  return typeof data === 'string' ? data : undefined;
}
