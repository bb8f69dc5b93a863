import { Generator, restoreAll, saveAll } from 'seedwright';
import { drawMap, makeMap } from './map.mjs';

const MONSTERS = [
  { name: 'rat', health: 3, attack: '1d2' },
  { name: 'goblin', health: 7, attack: '1d4' },
  { name: 'skeleton', health: 10, attack: '1d6' },
  { name: 'troll', health: 16, attack: '2d4kh1 + 1' },
];

const PURSES = [1, 2, 5, 10, 25, 100];

const RELICS = [
  { item: 'a silver ring', weight: 3 },
  { item: 'the lost crown', weight: 1 },
];

const CHEST = [
  { item: 'a torch', weight: 6 },
  { item: 'a potion', weight: 4 },
  { table: RELICS, weight: 1, pity: 5 },
];

/** The game's own state. With `save` and `restore`, it is saved along with the generators. */
class Hero {
  room = 0;
  health = 30;
  gold = 0;

  save() {
    return { ...this };
  }

  restore({ room, health, gold }) {
    if (![room, health, gold].every(Number.isInteger)) throw new TypeError('room, health and gold must be integers');
    Object.assign(this, { room, health, gold });
  }
}

export class Dungeon {
  constructor(seed) {
    const rng = new Generator(seed, { source: 'xoshiro128' });
    // Each system has its own fork, so that a change to combat would leave every seed's map and loot as they were.
    const loot = rng.fork('loot');
    const combat = rng.fork('combat');
    this.parts = {
      rng,
      loot,
      combat,
      meagre: loot.clone().weightFront(),
      chest: loot.lootTable(CHEST),
      monsters: combat.deck(MONSTERS),
      hero: new Hero(),
    };
  }

  static load(text) {
    const dungeon = new Dungeon(0);
    restoreAll(dungeon.parts, text);
    return dungeon;
  }

  save() {
    return JSON.stringify(saveAll(this.parts));
  }

  /** The map is not saved, since it follows from the seed. */
  get map() {
    return makeMap(this.parts.rng.fork('map'));
  }

  get isOver() {
    const { health, room } = this.parts.hero;
    return health <= 0 || room >= this.map.rooms.length - 1;
  }

  /** Enters the next room, and tells what happened there. */
  step() {
    const { hero, monsters, combat, meagre, chest } = this.parts;
    const monster = monsters.next();
    hero.room++;
    for (let health = monster.health; hero.health > 0 && (health -= combat.roll('2d6!').total) > 0;) {
      hero.health -= combat.roll(monster.attack).total;
    }
    if (hero.health <= 0) return `Room ${hero.room}: slain by a ${monster.name}.`;

    const gold = meagre.choose(PURSES);
    const item = chest.next();
    hero.gold += gold;
    if (item === 'a potion') hero.health += combat.roll('2d4').total;
    return `Room ${hero.room}: beat a ${monster.name}, found ${gold} gold and ${item}.`;
  }

  draw() {
    const { room, health, gold } = this.parts.hero;
    return `${drawMap(this.map, room)}\nHealth ${Math.max(health, 0)}, gold ${gold}`;
  }
}
