import { Dungeon } from '../examples/dungeon/game.mjs';
import { byId, element, showingErrors } from './dom.mjs';

let dungeon = null;
let log = [];
let saved = null;

const canStep = () => dungeon !== null && !dungeon.isOver;

function render() {
  byId('map').textContent = dungeon?.draw() ?? '';
  byId('log').replaceChildren(...log.map((line) => element('p', {}, line)));
  // Not `disabled`, which would drop the keyboard's focus at the last step.
  byId('step').ariaDisabled = String(!canStep());
  byId('restore').ariaDisabled = String(saved === null);
}

/** @param change May give the news that the log does not tell. */
function act(change) {
  byId('dungeon-status').textContent = '';
  showingErrors('dungeon-error', () => (byId('dungeon-status').textContent = change() ?? ''));
  render();
}

function ending() {
  const { health, gold } = dungeon.hero;
  const fate = health > 0 ? `The hero leaves the dungeon with ${gold} gold.` : 'The hero has died.';
  return `The end. ${fate} ${saved ? 'Restore, or change' : 'Change'} the seed to play again.`;
}

const place = () => (dungeon.hero.room === 0 ? 'at the entrance' : `in room ${dungeon.hero.room}`);

function step() {
  log.push(dungeon.step());
  return dungeon.isOver ? ending() : '';
}

function save() {
  saved = { text: dungeon.save(), log: [...log] };
  return `Saved ${place()}.`;
}

function restore() {
  dungeon = Dungeon.load(saved.text);
  log = [...saved.log];
  return `Restored ${place()}.`;
}

byId('step').addEventListener('click', () => canStep() && act(step));
byId('save').addEventListener('click', () => dungeon && act(save));
byId('restore').addEventListener('click', () => saved && act(restore));

export function startDungeon({ seed, source }) {
  // A save belongs to the seed and the source that it was made on.
  [dungeon, log, saved] = [null, [], null];
  act(() => {
    dungeon = Dungeon.start(seed, source);
  });
}
