// Draws a run's hidden future anew. It works on the snapshot, so that it also reaches the kept groups that are waiting,
// and the generators and helpers within the user's own parts.

import { drawSkip } from '../../collections/reservoir-skip';
import { shuffleInPlace, swap } from '../../collections/shuffle';
import { streamAt } from '../../generator/open-stream';
import { Stream, forkFor, worldKeyOf, type Origin } from '../../generator/stream';
import { readOrigin, saveStream, streamFor, type GeneratorSnapshot } from '../../generator/stream-snapshot';
import { toHex } from '../../seeds/bytes';
import { deriverOf } from '../../seeds/derivers';
import { ROOT_KEY } from '../../seeds/hash';
import { BaseSource } from '../../sources/base-source';
import { BUILT_IN } from '../../sources/built-in';
import { refuseForeignFork } from '../../sources/foreign';
import type { Part } from '../parts/find-parts';
import { editSnapshots, type PartSetData, type SavedPart } from '../snapshots/parts-snapshot';
import { editKept, type SavedKept } from '../snapshots/kept-snapshot';
import type { RunData } from '../snapshots/run-snapshot';

type Data = Record<string, unknown>;

/** Cards are put in order first, so that nothing of their real order is left. */
function redrawDeck(deck: Data, source: BaseSource): Data {
  const order = deck.order as number[];
  const last = deck.wouldRepeat ? order[0] : deck.last;
  const dealt = order.slice(0, order.length - ((deck.remaining as number) || order.length));
  const undealt = order.slice(dealt.length).sort((a, b) => a - b);
  shuffleInPlace(source, null, undealt);
  if (undealt[0] === last && undealt.length > 1) swap(undealt, 0, 1 + source.below(undealt.length - 1));
  return { ...deck, order: dealt.concat(undealt), last, wouldRepeat: undefined };
}

function redrawPile(pile: Data, source: BaseSource): Data {
  const cards = (JSON.parse(pile.cards as string) as unknown[]).map((card) => JSON.stringify(card)).sort();
  shuffleInPlace(source, null, cards);
  return { ...pile, cards: `[${cards.join()}]` };
}

function redrawDelay(process: Data): Data {
  if (typeof process.delay !== 'number') return process;
  return { ...process, delay: null, waited: Math.max(0, (process.clock as number) - (process.time as number)) };
}

function redrawSkip(reservoir: Data, source: BaseSource): Data {
  const chance = reservoir.chance as number;
  return chance < 1 ? { ...reservoir, toSkip: drawSkip(source, chance) } : reservoir;
}

/** For each kind of helper that has drawn ahead, its snapshot with those draws made anew. */
const REDRAWS = new Map<unknown, (snapshot: Data, source: BaseSource) => Data>([
  ['deck', redrawDeck],
  ['pile', redrawPile],
  ['cooldown-picker', (picker, source) => ({ ...picker, upcoming: source.float() })],
  ['event-process', redrawDelay],
  ['reservoir', redrawSkip],
  ['weighted-reservoir', (reservoir) => ({ ...reservoir, budget: 0 })],
]);

const isGenerator = (snapshot: Data) => typeof snapshot.source === 'string' && Array.isArray(snapshot.state);

/** What a player could know of a group, as text: its parts with no generators, and with a future that is always the same. */
export function knownOf({ parts }: PartSetData): string {
  const source = BUILT_IN.xoshiro128(ROOT_KEY, '');
  const withoutFuture = (snapshot: Data) =>
    isGenerator(snapshot) ? {} : (REDRAWS.get(snapshot.kind)?.(snapshot, source) ?? snapshot);
  return JSON.stringify(parts.map((part) => ({ ...editSnapshots(part, withoutFuture), builtSeed: null })));
}

class Reseeder {
  /** Of the run's streams, by the name of their source: a snapshot does not hold a custom algorithm. */
  private readonly origins = new Map<unknown, Origin>();

  constructor(
    private readonly seed: string,
    parts: Part[],
  ) {
    for (const { rng } of parts) if (rng) this.origins.set(rng._stream.unsettled.name, rng._stream.origin);
  }

  /** Its position counts too, so that only generators that were twins stay so. */
  stream(saved: GeneratorSnapshot): Stream {
    const data = { ...saved };
    if (saved.source === 'foreign') refuseForeignFork();
    const origin = readOrigin(data, this.origins.get(saved.source) ?? streamFor(data, undefined).origin);
    const position = toHex(deriverOf(origin).hashState(saved.source, saved.state));
    const { seed, key } = forkFor('reseed', origin, [this.seed, position]).origin;
    return streamAt({ seed, key, algorithm: origin.algorithm, turns: origin.turns, worldKey: worldKeyOf(origin) });
  }

  generator(saved: GeneratorSnapshot): GeneratorSnapshot {
    return saveStream(this.stream(saved), saved.curve ?? null);
  }

  group({ generators, parts }: PartSetData): PartSetData {
    const { origin } = this.stream(generators[0]);
    const redrawPart = (part: SavedPart) => {
      const { source } = forkFor('redraw', origin, [part.name]);
      return editSnapshots(part, (snapshot) => this.redraw(snapshot, source));
    };
    return { generators: generators.map((each) => this.generator(each)), parts: parts.map(redrawPart) };
  }

  private redraw(snapshot: Data, source: BaseSource): Data {
    if (isGenerator(snapshot)) return { ...this.generator(snapshot as unknown as GeneratorSnapshot) };
    return REDRAWS.get(snapshot.kind)?.(snapshot, source) ?? snapshot;
  }
}

/** `unsavedGroups` gives those to take along beside the saved ones, once it is known what new ones will derive from. */
export function reseedRun(
  run: RunData,
  seed: string,
  parts: Part[],
  unsavedGroups: (salt: string) => SavedKept[],
): RunData {
  const reseeder = new Reseeder(seed, parts);
  const main = reseeder.group(run.main);
  const salt = String(main.generators[0].seed);
  return {
    ...run,
    main,
    streams: run.streams.map(({ labels, generator }) => ({ labels, generator: reseeder.generator(generator) })),
    kept: run.kept.concat(unsavedGroups(salt)).map((kept) => editKept(kept, (data) => reseeder.group(data))),
    salt,
  };
}
