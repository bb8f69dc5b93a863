import { element } from '../../playground/dom.mjs';
import { searchIn } from '../search/ranking.mjs';
import { resultItem } from './search-result.js';

const MAX_RESULTS = 40;
const PROMPT = 'Search the manual and the API reference';
const STEPS = { ArrowDown: 1, ArrowUp: -1 };

const box = element('input', {
  type: 'search',
  ariaLabel: PROMPT,
  placeholder: 'A topic or a method',
  autocapitalize: 'off',
  spellcheck: false,
});
const closeButton = element('button', {}, 'Close');
const status = element('p', { role: 'status' }, PROMPT);
const list = element('ol');
const dialog = element(
  'dialog',
  { className: 'search', ariaLabel: 'Search' },
  element('div', {}, box, closeButton),
  status,
  list,
);

let loading = null;

async function fetchSearch(root) {
  const response = await fetch(new URL('search-entries.json', root));
  if (!response.ok) throw new Error(`status ${response.status}`);
  return searchIn(await response.json());
}

function summaryOf(query, count) {
  if (query === '') return PROMPT;
  if (count === 0) return `Nothing was found for “${query}”`;
  if (count > MAX_RESULTS) return `The first ${MAX_RESULTS} of ${count} results`;
  return count === 1 ? '1 result' : `${count} results`;
}

async function showResults(root) {
  if (!loading) status.textContent = 'Loading…';
  loading ??= fetchSearch(root);
  try {
    const search = await loading;
    const query = box.value.trim();
    const results = search(query);
    list.replaceChildren(...results.slice(0, MAX_RESULTS).map((result) => resultItem(result, root)));
    list.scrollTop = 0;
    status.textContent = summaryOf(query, results.length);
  } catch (error) {
    loading = null;
    const cure = root.protocol === 'file:' ? 'It needs the site on a web server.' : 'Type to try again.';
    status.textContent = `The search could not be loaded (${error.message}). ${cure}`;
  }
}

/** The entries may still be loading, and by then the visitor may have typed on or left. */
async function followFirstResult(root) {
  const query = box.value;
  await showResults(root);
  if (dialog.open && box.value === query) list.querySelector('a')?.click();
}

function handleKey(event, root) {
  if (event.isComposing) return;
  const stops = [box, ...list.querySelectorAll('a')];
  if (event.key in STEPS) stops[stops.indexOf(event.target) + STEPS[event.key]]?.focus();
  else if (event.key === 'Enter' && event.target === box) followFirstResult(root);
  // The box would take the first Escape to clear itself.
  else if (event.key === 'Escape') dialog.close();
  else return;
  event.preventDefault();
}

function isShortcut({ key, ctrlKey, metaKey, target }) {
  if (ctrlKey || metaKey) return key === 'k';
  return key === '/' && !target.matches('input:not([type=checkbox]), textarea, select');
}

/** @param root The address of the site's folder. */
export function addSearch(root) {
  function open() {
    dialog.showModal();
    box.select();
    showResults(root);
  }

  function openOnShortcut(event) {
    if (!isShortcut(event)) return;
    event.preventDefault();
    // TypeDoc listens for the same keys, to open its own search.
    event.stopPropagation();
    open();
  }

  document.body.append(dialog);
  document.querySelector('.search-button').addEventListener('click', open);
  addEventListener('keydown', openOnShortcut, { capture: true });
  box.addEventListener('input', () => showResults(root));
  dialog.addEventListener('keydown', (event) => handleKey(event, root));
  dialog.addEventListener('click', ({ target }) => {
    // A link within the open page loads nothing, so the dialog would stay over it.
    if (target === dialog || target === closeButton || target.closest('a')) dialog.close();
  });
}
