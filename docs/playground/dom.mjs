export const byId = (id) => document.getElementById(id);

/** Text only ever enters the page as text nodes. */
export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** Runs an update, and shows its error, or none, in the given place. */
export function showingErrors(id, update) {
  try {
    update();
    byId(id).textContent = '';
  } catch (error) {
    byId(id).textContent = error.message;
  }
}

/** The library's own error for an empty text speaks of arguments. */
export function checkFilled(text, advice) {
  if (text.trim() === '') throw new Error(advice);
}

export const clipped = (text, length) => (text.length > length ? `${text.slice(0, length)}…` : text);

/** Puts a line at the top of a log that keeps the last few. */
export function logLine(id, text) {
  byId(id).replaceChildren(element('p', {}, clipped(text, 300)), ...[...byId(id).children].slice(0, 4));
}

export function showCode(id, { seed, source }, ...lines) {
  const make = `const rng = new Generator(${JSON.stringify(seed)}${source ? `, { source: '${source}' }` : ''});`;
  byId(id).textContent = ["import { Generator } from 'seedwright';", '', make, ...lines].join('\n');
}

/** Makes each as tall as its text, up to the limit that the style sheet sets. */
export function fitTextAreas() {
  for (const area of document.querySelectorAll('textarea')) {
    area.style.height = 'auto';
    area.style.height = `${area.scrollHeight + area.offsetHeight - area.clientHeight}px`;
  }
}
