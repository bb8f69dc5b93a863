import { byId, element } from './dom.mjs';

/** Thousands of rows would slow every keystroke, so the rest wait for a click. */
const FIRST_ROWS = 200;

/** A sum of chances may miss 1 by this much through rounding alone. */
const ROUNDING = 1e-9;

export function fourDigits(value) {
  const rounded = Number(value.toPrecision(4));
  const isLongFraction = rounded < 0.001 && String(rounded).length > 8;
  return isLongFraction ? rounded.toExponential() : String(rounded);
}

export function percent(chance) {
  const digits = fourDigits(100 * chance);
  return digits === '100' && chance < 1 - ROUNDING ? '>99.99%' : `${digits}%`;
}

/** Gives the function that sets the rows of a table's body. `cellsOf` makes the texts of one row. */
export function oddsTable(bodyId, buttonId, cellsOf) {
  const button = byId(buttonId);
  let rows = [];

  function render(count) {
    const lines = document.createDocumentFragment();
    for (const row of rows.slice(0, count)) {
      const cells = cellsOf(row).map((text) => element('td', {}, text));
      lines.append(element('tr', {}, ...cells));
    }
    byId(bodyId).replaceChildren(lines);
    button.textContent = `Show all ${rows.length.toLocaleString('en')} rows`;
    button.hidden = rows.length <= count;
  }

  button.addEventListener('click', () => {
    render(rows.length);
    byId(bodyId).closest('.scroller').focus();
  });

  return (newRows = []) => {
    rows = newRows;
    render(FIRST_ROWS);
  };
}
