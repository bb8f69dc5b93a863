import {
  CoreGenerator,
  Generator,
  Run,
  lootFromSheet,
  saveable,
  withCards,
  withDice,
  withLoot,
  withNames,
  type CopyOptions,
  type Deck,
  type FingerprintOptions,
  type Games,
  type List,
  type NameMaker,
  type NameOptions,
  type Pile,
} from 'seedwright';
import { acos, acosh, asin, asinh, atan, atan2, atanh, cbrt, cos, cosh, exp, expm1 } from 'seedwright/math';
import { hypot, installMath, log, log10, log1p, log2, pow, sin, sinh, tan, tanh } from 'seedwright/math';
import { MiniGenerator } from 'seedwright/mini';
import { chacha20, commitTo, secretSeed } from 'seedwright/secure';
import { show, showCalls } from '../show';

const fresh = () => new Generator('flying panda');
const rng = fresh();
const items = ['a', 'b', 'c'];
const towns = ['Ashford', 'Bradford', 'Ashton', 'Brighton', 'Oxford', 'Boston', 'Bradley', 'Henley'];
const build = (root: Generator) => ({ deck: root.deck(items), hero: saveable({ hp: 3 }) });
const newRun = () => new Run('flying panda', build);
const run = newRun();

// Values, and callbacks that are given more than they take.

showCalls(fresh, { names: [towns, { order: 1 }] }, (names: NameMaker) => names.next(2));
showCalls(() => fresh().pile(items), { remove: ['a', { from: 'draw' }] });
showCalls(() => fresh().lootTable([{ item: 'gem', weight: 1, pity: 3 }]), { dropOdds: [{}], misses: ['gem'] });
showCalls(newRun, { fingerprint: [{ content: true }], fingerprints: [{ content: true }] });
showCalls(newRun, { copy: [{ reseed: 1 }] }, (copy: typeof run) => copy.rng.random());
showCalls(() => ({ commitTo }), { commitTo: ['0123456789abcdef'.repeat(4)] });
showCalls(() => ({ atan2, pow }), { atan2: [1, 2], pow: [2, 0.5] });

const mini = () => new MiniGenerator('flying panda');
showCalls(mini, { random: [], randomBoolean: [0.5], shuffle: [items] });
show('picks', mini().randomInt(1, 100), mini().choose(items), mini().weightedChoice(items, [1, 2, 3]));
showCalls(mini, { restore: [mini().save()] }, (restored: MiniGenerator) => restored.fork('a').random());

const ofOne = { acos, asin, asinh, atan, atanh, cbrt, cos, cosh, exp, expm1, log, log10, log1p, log2, sin, sinh, tan };
for (const [name, fn] of Object.entries({ ...ofOne, tanh })) show(name, [0.5].map(fn));
const uninstall = installMath();
show('maths', [2].map(acosh), hypot(3, 4), Math.sin(1));
uninstall();

show('secure', new Generator('a', { source: chacha20 }).randomUint32(), items.map(secretSeed)[0].length);
show('sheet', rng.lootTable([[{ item: 'gold', weight: 2 }]].map(lootFromSheet)[0]).odds());
show('saveable', [{ hp: 3 }].map(saveable)[0].value.hp);
show('kept', run.keep('goblin', 7, (root) => ({ moves: root.deck(items) })).moves.next());

// The index that this release's types allow in the place of options.

const deck = rng.deck(items);
const index: Parameters<Deck<string>['restore']>[1] & Parameters<Generator['lootTable']>[1] = 0;
const place: Parameters<Pile<string>['remove']>[1] = 0;
show('index', deck.restore(deck.save(), index).remaining, rng.pile(items).remove('a', place));
show('index', rng.lootTable([{ item: 'gold' }], index).next());

// Types that are inferred, or taken from others.

const mixed = rng.lootTable([
  { item: 'gold', weight: ({ depth }: { depth: number }) => depth },
  { item: { id: 'sword' }, chance: ({ luck }: { luck: number }) => luck },
]);
const dropped: (string | { id: string })[] = mixed.drop({ depth: 1, luck: 1 }).map(({ item }) => item);
const reseedOf = (options: Parameters<Run['copy']>[0]) => options?.reseed;
const games: Games = rng;
show('types', dropped, reseedOf({ reseed: 1 }), run.fingerprint.call(run, { content: true }), games.roll('d6').total);

// Base classes.

class Pieces extends withNames(withLoot(withDice(withCards(CoreGenerator)))) {
  override names(examples: List<string>, options?: NameOptions): NameMaker {
    return super.names(examples, { order: 1, ...options });
  }
}
const pieces = new Pieces(1);
show('mixins', pieces.names(towns).next(), pieces.deck(items).next(), pieces.roll('d6').total);

class Strict extends Run<ReturnType<typeof build>> {
  override copy(options?: CopyOptions): this {
    return super.copy({ reseed: 0, ...options });
  }

  override fingerprint(options: FingerprintOptions = { content: true }): string {
    return super.fingerprint(options);
  }
}
show('run', new Strict(1, build).copy().fingerprint());

class Loaded extends MiniGenerator {
  override randomBoolean(p = 0.9): boolean {
    return super.randomBoolean(p);
  }
}
show('mini', new Loaded(1).randomBoolean());
