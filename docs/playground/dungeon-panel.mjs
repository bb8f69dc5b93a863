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

function act(change) {
  showingErrors('dungeon-error', change);
  render();
}

byId('step').addEventListener('click', () => canStep() && act(() => log.push(dungeon.step())));
byId('save').addEventListener('click', () => dungeon && act(() => (saved = { text: dungeon.save(), log: [...log] })));
byId('restore').addEventListener(
  'click',
  () => saved && act(() => ([dungeon, log] = [Dungeon.load(saved.text), [...saved.log]])),
);

export function startDungeon({ seed, source }) {
  // A save belongs to the seed and the source that it was made on.
  [dungeon, log, saved] = [null, [], null];
  act(() => (dungeon = Dungeon.start(seed, source)));
}
