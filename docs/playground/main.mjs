import { seedCode } from 'seedwright';
import { showBoard } from './board-panel.mjs';
import { showDice } from './dice-panel.mjs';
import { byId, fitTextAreas } from './dom.mjs';
import { showDraws } from './draws-panel.mjs';
import { startDungeon } from './dungeon-panel.mjs';
import { showLoot } from './loot-panel.mjs';
import { showPatch } from './patch-panel.mjs';
import './seed-box.mjs';
import { fillFormFromAddress, keepInAddress, readForm, showParameters } from './settings.mjs';
import { showWorld } from './world-panel.mjs';

const FROM_THE_SOURCE = [showDice, showLoot, showDraws, startDungeon, showBoard, showPatch];
const ALL = [showWorld, ...FROM_THE_SOURCE];

function update(panels) {
  for (const show of panels) show(readForm());
  fitTextAreas();
}

function load() {
  fillFormFromAddress();
  update(ALL);
}

const PANELS_OF = {
  seed: ALL,
  wrap: [showWorld],
  at: [],
  patch: [showPatch],
  source: FROM_THE_SOURCE,
  dice: [showDice],
  loot: [showLoot],
  columns: [showLoot],
  table: [showLoot],
  shape: [showDraws],
  parameters: [showDraws],
};

byId('shape').addEventListener('input', () => showParameters());
for (const [id, panels] of Object.entries(PANELS_OF))
  byId(id).addEventListener('input', () => update([...panels, keepInAddress]));
byId('new-seed').addEventListener('click', () => {
  byId('seed').value = seedCode();
  update([...ALL, keepInAddress]);
});
addEventListener('hashchange', load);
addEventListener('resize', fitTextAreas);
load();
