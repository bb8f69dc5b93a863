// The form, and its copy in the address.

import { readAddress, writeAddress } from './address.mjs';
import { byId, element } from './dom.mjs';
import { CURVES, DISTRIBUTIONS } from './shapes.mjs';

const SHAPES = { ...CURVES, ...DISTRIBUTIONS };
const LOOT = `[
  { "item": "gold", "weight": 70, "count": "2d6 x 10" },
  { "item": "arrow", "weight": 25, "count": [2, 5] },
  { "item": "crown", "weight": 5, "pity": 8 },
  { "item": "map", "chance": 0.1, "pity": 5 }
]`;
const DEFAULTS = {
  seed: 'flying panda rides again',
  wrap: 'off',
  at: '0,0',
  patch: 'Strike, Defend, Bash, Zap, Fireball, Heal',
  source: 'xoshiro128',
  dice: '4d6kh3',
  loot: LOOT,
  columns: '',
  table: '',
  shape: 'normal',
};

for (const [label, shapes] of Object.entries({ Curves: CURVES, Distributions: DISTRIBUTIONS })) {
  byId('shape').append(
    element('optgroup', { label }, ...Object.keys(shapes).map((name) => element('option', {}, name))),
  );
}

/** The name `shape` is taken in the address, and gamma has a parameter of that name. */
const addressKey = (parameter) => `p.${parameter}`;

export function showParameters(address = new URLSearchParams()) {
  const fields = Object.entries(SHAPES[byId('shape').value]).map(([name, fallback]) =>
    element(
      'label',
      {},
      name,
      element('input', {
        name,
        value: address.get(addressKey(name)) ?? fallback,
        autocomplete: 'off',
      }),
    ),
  );
  byId('parameters').replaceChildren(...fields);
}

function valueOf(field) {
  if (field.type !== 'checkbox') return field.value;
  return field.checked ? 'on' : 'off';
}

function setValue(field, value) {
  if (field.type === 'checkbox') field.checked = value === 'on';
  else field.value = value;
}

export function fillFormFromAddress() {
  const address = readAddress();
  for (const [id, fallback] of Object.entries(DEFAULTS)) {
    setValue(byId(id), address.get(id) ?? fallback);
    if (byId(id).selectedIndex === -1) byId(id).value = fallback;
  }
  showParameters(address);
}

export function readForm() {
  const inputs = [...byId('parameters').querySelectorAll('input')];
  const parameters = Object.fromEntries(inputs.map(({ name, value }) => [name, value]));
  return { ...Object.fromEntries(Object.keys(DEFAULTS).map((id) => [id, valueOf(byId(id))])), parameters };
}

export function keepInAddress({ parameters, ...choices }) {
  const changed = Object.entries(choices).filter(([id, value]) => value !== DEFAULTS[id]);
  const numbers = Object.entries(parameters).map(([name, value]) => [addressKey(name), value]);
  writeAddress([...changed, ...numbers]);
}
