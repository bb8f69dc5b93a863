import { element } from '../../playground/dom.mjs';

const EXCERPT_LENGTH = 150;
const LEAD_LENGTH = 50;

/** Terms hold only letters and digits, so they need no escaping. */
const patternOf = (terms) => new RegExp(`\\b(${terms.toSorted((a, b) => b.length - a.length).join('|')})`, 'i');

function excerptOf(text, pattern) {
  const match = text.search(pattern);
  const start = match < EXCERPT_LENGTH - LEAD_LENGTH ? 0 : text.lastIndexOf(' ', match - LEAD_LENGTH) + 1;
  const end = text.indexOf(' ', start + EXCERPT_LENGTH);
  const rest = end < 0 ? text.slice(start) : `${text.slice(start, end)} …`;
  return start > 0 ? `… ${rest}` : rest;
}

/** A split puts what it matched at the odd places. */
function marked(text, pattern) {
  return text.split(pattern).map((part, place) => (place % 2 ? element('mark', {}, part) : part));
}

export function resultItem({ title, place, text, address, terms }, root) {
  const pattern = patternOf(terms);
  const link = element(
    'a',
    { href: new URL(address, root) },
    element('strong', {}, title),
    element('small', {}, place),
    element('span', {}, ...marked(excerptOf(text, pattern), pattern)),
  );
  return element('li', {}, link);
}
