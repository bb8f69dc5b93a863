import { showBoard } from './board-panel.mjs';
import { byId } from './dom.mjs';
import { showDraws } from './draws-panel.mjs';
import { startDungeon } from './dungeon-panel.mjs';
import { fillFormFromAddress, readForm, showParameters, writeAddress } from './settings.mjs';

function load() {
  fillFormFromAddress();
  for (const show of [showDraws, startDungeon, showBoard]) show(readForm());
}

function onInput(id, ...updates) {
  byId(id).addEventListener('input', () => {
    if (id === 'shape') showParameters();
    for (const update of [showDraws, ...updates, writeAddress]) update(readForm());
  });
}

onInput('seed', startDungeon, showBoard);
onInput('source', showBoard);
onInput('shape');
onInput('parameters');
addEventListener('hashchange', load);
load();
