// Draws a run's hidden future anew. It works on the snapshot, so that it also reaches the kept groups that are waiting,
// and the generators and helpers within the user's own parts.

import { streamAt } from '../../generator/open-stream';
import { Stream, forkFor, worldKeyOf, type Origin } from '../../generator/stream';
import { readOrigin, saveStream, streamFor, type GeneratorSnapshot } from '../../generator/stream-snapshot';
import type { Fields } from '../../saving/snapshot';
import { toHex } from '../../seeds/bytes';
import { deriverOf } from '../../seeds/derivers';
import { ROOT_KEY } from '../../seeds/hash';
import { BaseSource } from '../../sources/base-source';
import { BUILT_IN } from '../../sources/built-in';
import { refuseForeignFork } from '../../sources/foreign';
import { kindOf } from '../kinds';
import type { Part } from '../parts/find-parts';
import { editSnapshots, type PartSetData, type SavedPart } from '../snapshots/parts-snapshot';
import { editKept, type SealedKept } from '../snapshots/kept-snapshot';
import type { RunData } from '../snapshots/run-snapshot';

const redrawHelper = (snapshot: Fields, source: BaseSource) =>
  kindOf(snapshot.kind)?.redraw?.(snapshot, source) ?? snapshot;

const isGenerator = (snapshot: Fields) => typeof snapshot.source === 'string' && Array.isArray(snapshot.state);

/** What a player could know of a group, as text: its parts with no generators, and with a future that is always the same. */
export function knownOf({ parts }: PartSetData): string {
  const source = BUILT_IN.xoshiro128(ROOT_KEY, '');
  const withoutFuture = (snapshot: Fields) => (isGenerator(snapshot) ? {} : redrawHelper(snapshot, source));
  return JSON.stringify(parts.map((part) => ({ ...editSnapshots(part, withoutFuture), builtSeed: null })));
}

class Reseeder {
  /** Of the run's streams, by the name of their source: a snapshot does not hold a custom algorithm. */
  private readonly origins = new Map<unknown, Origin>();

  constructor(
    private readonly seed: string,
    parts: Part[],
  ) {
    for (const { rng } of parts) if (rng) this.origins.set(rng._stream.rawSource.name, rng._stream.origin);
  }

  /** Its position counts too, so that only generators that were twins stay so. */
  stream(saved: GeneratorSnapshot): Stream {
    const data = { ...saved };
    if (saved.source === 'foreign') refuseForeignFork();
    const origin = readOrigin(data, this.origins.get(saved.source) ?? streamFor(data, undefined).origin);
    const position = toHex(deriverOf(origin).hashState(saved.source, saved.state));
    const fork = forkFor('reseed', origin, [this.seed, position]);
    const start = { ...fork.origin, turns: origin.turns, worldKey: worldKeyOf(origin) };
    return start.turns ? streamAt(start) : new Stream(fork.rawSource, start);
  }

  generator(saved: GeneratorSnapshot): GeneratorSnapshot {
    return saveStream(this.stream(saved), { curve: saved.curve ?? null, density: saved.density });
  }

  partSet({ generators, parts }: PartSetData): PartSetData {
    const { origin } = this.stream(generators[0]);
    const redrawPart = (part: SavedPart) => {
      const source = forkFor('redraw', origin, [part.name]).source();
      return editSnapshots(part, (snapshot) => this.redraw(snapshot, source));
    };
    return { generators: generators.map((each) => this.generator(each)), parts: parts.map(redrawPart) };
  }

  private redraw(snapshot: Fields, source: BaseSource): Fields {
    if (isGenerator(snapshot)) return { ...this.generator(snapshot as unknown as GeneratorSnapshot) };
    return redrawHelper(snapshot, source);
  }
}

/** `unsavedGroups` gives those to take along beside the saved ones, once it is known what new ones will derive from. */
export function reseedRun(
  run: RunData,
  seed: string,
  parts: Part[],
  unsavedGroups: (salt: string) => SealedKept[],
): RunData {
  const reseeder = new Reseeder(seed, parts);
  const main = reseeder.partSet(run.main);
  const salt = String(main.generators[0].seed);
  return {
    ...run,
    main,
    streams: run.streams.map(({ labels, generator }) => ({ labels, generator: reseeder.generator(generator) })),
    kept: run.kept.concat(unsavedGroups(salt)).map((kept) => editKept(kept, (data) => reseeder.partSet(data))),
    salt,
  };
}
