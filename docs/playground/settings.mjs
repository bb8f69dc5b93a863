// The form, and its copy in the address.

import { byId, element } from './dom.mjs';
import { CURVES, DISTRIBUTIONS } from './shapes.mjs';

const SHAPES = { ...CURVES, ...DISTRIBUTIONS };
const DEFAULTS = { seed: 'flying panda rides again', source: 'mersenne-twister', shape: 'gamma' };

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
      element('input', { name, value: address.get(addressKey(name)) ?? fallback, autocomplete: 'off' }),
    ),
  );
  byId('parameters').replaceChildren(...fields);
}

export function fillFormFromAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  for (const [id, fallback] of Object.entries(DEFAULTS)) {
    byId(id).value = address.get(id) ?? fallback;
    if (byId(id).selectedIndex === -1) byId(id).value = fallback;
  }
  showParameters(address);
}

export function readForm() {
  const inputs = [...byId('parameters').querySelectorAll('input')];
  const parameters = Object.fromEntries(inputs.map(({ name, value }) => [name, value]));
  return { seed: byId('seed').value, source: byId('source').value, shape: byId('shape').value, parameters };
}

export function writeAddress({ parameters, ...choices }) {
  const address = new URLSearchParams(choices);
  for (const [name, value] of Object.entries(parameters)) address.set(addressKey(name), value);
  history.replaceState(null, '', `#${address}`);
}
