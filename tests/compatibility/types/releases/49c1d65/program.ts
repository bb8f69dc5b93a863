import { Generator, Run, type FloatAlgorithm, type WeightedTable } from 'seedwright';
import { MiniGenerator, type MiniSnapshot } from 'seedwright/mini';
import { alea, arc4, mulberry32 } from 'seedwright/sources';
import { checkDeterminism, checkDeterminismAsync, watchWindow, type DeterminismOptions } from 'seedwright/testing';
import { show, showCalls } from '../show';

const fresh = () => new Generator('flying panda');
const mini = () => new MiniGenerator('flying panda');
const items = ['a', 'b', 'c', 'd'];

// Float algorithms: the three that come with the package, and a user's own.

const golden: FloatAlgorithm = {
  name: 'golden',
  create(seed) {
    let x = [...String(seed)].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 65_521, 7) / 65_521;
    return {
      random: () => (x = (x + 0.618034) % 1),
      getState: () => [x],
      setState: (state) => void ([x] = state),
    };
  },
};
const build = (root: Generator) => ({ deck: root.deck(items) });
for (const source of [alea, arc4, mulberry32, golden]) {
  const rng = new Generator('flying panda', { source });
  const small = new MiniGenerator(42, { source });
  const run = new Run('flying panda', build, { source });
  show(source.name, source.create('a').random(), rng.random(), rng.fork('a').randomInt(100), small.random());
  show(
    'loaded',
    Generator.from(rng.save(), { source }).random(),
    MiniGenerator.from(small.save(), { source }).random(),
  );
  show('run', run.parts.deck.next(2), Run.from(run.save(), build, { source }).parts.deck.next(4));
}

// Weights as one table.

const pairs = [
  ['ore', 3],
  ['gem', 1],
] as const;
const record = { ore: 3, gem: 1 };
const table: WeightedTable<'ore' | 'gem'> = fresh().weightedTable(record);
const picks: ('ore' | 'gem')[] = [
  fresh().weightedChoice(pairs),
  ...fresh().weightedSample(record, 2),
  ...fresh().weightedSample(new Map(pairs), 1),
  mini().weightedChoice(record),
  mini().weightedChoice(pairs),
];
show('tables', picks, table.next(5), fresh().weightedTable(pairs).next(5));

// Mini's everyday calls, curves and copies.

show('randomFloat', mini().randomFloat(-2, 5));
showCalls(mini, {
  randomIntInclusive: [1, 6],
  normal: [3, 2],
  sample: [items, 2],
  choices: [items, 3, [1, 2, 3, 4]],
});
show('in place', mini().pluck([...items], 2), mini().pluckCycle([...items]), mini().shuffleInPlace([...items]));
showCalls(
  mini,
  {
    weightFront: [],
    weightBack: [],
    weightCenter: [],
    weightEdges: [],
    weightPower: [2.5],
    unweighted: [],
    reseed: [7],
    clone: [],
    copy: [],
  },
  (rng: MiniGenerator) => [rng.random(), rng.asFunction()()],
);

const curve = (u: number) => 1 - u;
const saved: MiniSnapshot = new MiniGenerator(1, { source: 'xoshiro128' }).weightCustom(curve).save();
show('curve', saved, MiniGenerator.from(saved, { curve }).random());

// A fake that names every parameter.

const real = fresh();
const fake: Pick<Generator, 'roll'> = { roll: (notation, variables) => real.roll(notation, variables) };
show('fake', fake.roll('2d6 + bonus', { bonus: 1 }).total);

// Games with clocks, pages and promises.

type Mine = { rng: Generator; gold: number };
const start = (seed: string): Mine => ({ rng: new Generator(seed, { source: 'xoshiro128' }), gold: 0 });
const step = (game: Mine, player: Generator) => (game.gold += game.rng.randomInt(player.randomInt(2, 9)));
const save = (game: Mine) => ({ rng: JSON.stringify(game.rng), gold: game.gold });
const load = (data: ReturnType<typeof save>): Mine => ({ rng: Generator.from(data.rng), gold: data.gold });
const brief: DeterminismOptions = { seeds: 2, steps: 10 };

const clocks: DeterminismOptions['clock'][] = ['leap', 'own', { tick: 16 }];
for (const clock of clocks) show('clock', clock, checkDeterminism({ start, step, save, load }, { ...brief, clock }));

const saveWithNoise = (game: Mine) => ({ ...save(game), noise: Math.random() });
show('ignore', checkDeterminism({ start, step, save: saveWithNoise }, { ...brief, ignore: ['noise'] }));
show('a window outside a check', watchWindow({}));

checkDeterminismAsync(
  {
    start: async (seed) => start(seed),
    step: async (game: Mine, player) => step(game, player),
    save: async (game: Mine) => save(game),
    load: async (data) => load(data),
  },
  brief,
).then((digest) => show('async', digest));
