import { CURVES } from '../../support/catalogue.mjs';
import { Digest } from '../../support/digest.mjs';

export const buildWithDensities = (rng) => ({
  low: rng.clone().weightCustom({ density: [1, 0] }),
  deck: CURVES.density(rng.fork('deck')).deck([...'abcdefg']),
  pile: CURVES.density(rng.fork('pile')).pile([...'abcdefg']),
  dice: CURVES.density(rng.fork('dice')).dice('3d20'),
});

export function playWithDensities(run, turn) {
  const { low, deck, pile, dice } = run.parts;
  const cave = run.keep('cave', (rng) => ({ rng: rng.clone() }));
  const card = pile.next();
  pile.discard(card);
  const density = [turn % 3, 0.1, turn];
  const draws = [low.random(), cave.rng.random(), run.stream('goblin').random()];
  for (const rng of [run.rng, cave.rng, run.stream('goblin')]) rng.weightCustom({ density });
  return [draws, deck.next(), card, dice.next(), run.fingerprint()];
}

export const DENSITY_CASES = {
  'random densities on both classes'({ Generator, MiniGenerator }) {
    const shapes = new Generator('shapes');
    const drawing = () => shapes.repeat(shapes.randomInt(1, 20), () => shapes.choose([0, 1, shapes.random()]));
    const densities = shapes.repeat(50, () => [...drawing(), 0.3]);
    const digestOf = (rng) => {
      const digest = new Digest();
      for (const density of densities) digest.addCalls(50, rng.weightCustom({ density }).asFunction());
      return String(digest.add(rng.save()));
    };
    return [new Generator(1, { source: 'xoshiro128' }), new MiniGenerator(1)].map(digestOf).join(' ');
  },
  'a run with densities'({ Run }) {
    const run = new Run('pinned', buildWithDensities, { source: 'xoshiro128' });
    let turn = 0;
    return String(new Digest().addCalls(30, () => playWithDensities(run, turn++)));
  },
};
