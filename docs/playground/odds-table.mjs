import { byId, element } from './dom.mjs';

/** Thousands of rows would slow every keystroke, so the rest wait for a click. */
const FIRST_ROWS = 200;

/** Many more rows at once would freeze the page, so a longer table is shown in parts. */
const PART_ROWS = 2000;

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

const withCommas = (count) => count.toLocaleString('en');

/** The choices of a menu, each with the index of its first row. */
function partsOf(count) {
  return Array.from({ length: Math.ceil(count / PART_ROWS) }, (_, part) => {
    const start = part * PART_ROWS;
    const end = Math.min(start + PART_ROWS, count);
    return element('option', { value: start }, `Rows ${withCommas(start + 1)} to ${withCommas(end)}`);
  });
}

/** Gives the function that sets the rows of a table's body. `cellsOf` makes the texts of one row. */
export function oddsTable(bodyId, buttonId, cellsOf) {
  const button = byId(buttonId);
  const scroller = byId(bodyId).closest('.scroller');
  const menu = element('select', { className: 'show-all', ariaLabel: 'Rows to show', hidden: true });
  let rows = [];

  function render(start, count) {
    const lines = rows.slice(start, start + count).map((row) => {
      const cells = cellsOf(row).map((text) => element('td', {}, text));
      return element('tr', {}, ...cells);
    });
    byId(bodyId).replaceChildren(...lines);
  }

  button.after(menu);
  button.addEventListener('click', () => {
    render(0, PART_ROWS);
    menu.replaceChildren(...partsOf(rows.length));
    menu.hidden = rows.length <= PART_ROWS;
    button.hidden = true;
    scroller.focus();
  });
  menu.addEventListener('input', () => {
    render(Number(menu.value), PART_ROWS);
    scroller.scrollTop = 0;
  });

  return (newRows = []) => {
    rows = newRows;
    render(0, FIRST_ROWS);
    button.textContent = `Show all ${withCommas(rows.length)} rows`;
    button.hidden = rows.length <= FIRST_ROWS;
    menu.hidden = true;
  };
}
