import { isRecord } from '../../checks/arguments';
import { describe } from '../../checks/errors';
import { CoreGenerator } from '../../generator/core-generator';
import type { GeneratorSnapshot } from '../../generator/stream-snapshot';
import { Helper } from '../../saving/helper';
import { deriverOf } from '../../seeds/derivers';
import { Monitor } from '../reports/watch';
import { findParts, isSaved, type Part } from './find-parts';
import { saveParts, type PartSetData, type SavedPart } from '../snapshots/parts-snapshot';
import { hashOf } from '../tracing/hash-of';
import { fullName } from './names';
import { reportReplacements } from '../reports/replacements';

/** A root generator and the parts that one `build` made from it: a run's own, or those of one `keep`. */
export class PartSet<G extends CoreGenerator = CoreGenerator, Parts = unknown> {
  parts: Parts;
  /** The parts as `build` made them. */
  readonly builtParts: Part[];
  /** Their state at that time, for snapshots that lack some. */
  readonly built: PartSetData;
  private readonly places: Map<string, number>;

  /** @param name Empty for a run's own parts. */
  constructor(
    readonly name: string,
    readonly root: G,
    build: (rng: G) => Parts,
  ) {
    this.parts = build(root);
    this.builtParts = findParts(this.parts, name);
    const parts = this.builtParts.filter(isSaved);
    for (const { rng } of parts) rng?._stream.settle();
    this.built = saveParts(root, parts, name);
    this.places = new Map(parts.map((part, place) => [part.name, place]));
    parts.forEach((part, place) => this.noteSigns(this.built.parts[place], part));
  }

  /** All parts as they now are. They are looked for anew each time, so that nothing that play put there goes unseen. */
  find(monitor: Monitor): Part[] {
    const parts = findParts(this.parts, this.name);
    reportReplacements(this, parts, monitor);
    const stranger = parts.find((part) => isSaved(part) && this.asBuilt(part.name)?.kind !== part.kind);
    if (stranger) {
      const name = describe(fullName(this.name, stranger.name));
      throw new TypeError(`Run: part ${name} was not made by build, so no load could make it: use run.keep`);
    }
    return parts;
  }

  save(parts: Part[]): PartSetData {
    const data = saveParts(this.root, parts.filter(isSaved), this.name);
    for (const part of data.parts) {
      const { builtSeed, builtAs } = this.asBuilt(part.name)!;
      if (builtSeed !== undefined) part.builtSeed = builtSeed;
      if (builtAs !== undefined) part.builtAs = builtAs;
    }
    return data;
  }

  /** Puts the parts into the plain object or array that held an earlier build's, for whoever still holds that. */
  moveInto(holder: Parts): void {
    const isHolder = findParts(holder, this.name)[0]?.object !== holder && typeof holder === 'object';
    if (isHolder && !Object.isFrozen(holder)) this.parts = Object.assign(holder as object, this.parts);
  }

  asBuilt(name: string): SavedPart | undefined {
    return this.built.parts[this.places.get(name) ?? -1];
  }

  /** The stream that `build` gave the part of this name, as it was then. */
  builtGenerator(name: string): GeneratorSnapshot | undefined {
    return this.built.generators[this.asBuilt(name)?.generator ?? -1];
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
  if (kind === 'pile' || kind === 'sampler') return (object as Helper)._content();
  if (kind !== 'saveable' && kind !== 'own') return undefined;
  const data: unknown = JSON.parse(json ?? (state!.data as string));
  if (isRecord(data)) return data.id ?? data.name;
  return typeof data === 'string' ? data : undefined;
}
