// The settings in the page's address.

import { byId, clipped, element } from './dom.mjs';

/** A link must not be able to freeze the page. What is typed or pasted has no such limit. */
const MAX_LENGTHS = { seed: 1000, dice: 1000, patch: 1000, columns: 1000, loot: 20_000 };
const MAX_OTHER_LENGTH = 100;

/** Names each setting that was too long for the link, so that whoever opens it is told. */
const LEFT_OUT = 'left-out';

const maxLengthOf = (name) => (Object.hasOwn(MAX_LENGTHS, name) ? MAX_LENGTHS[name] : MAX_OTHER_LENGTH);
const fits = ([name, text]) => text.length <= maxLengthOf(name);
const namesTooLong = (settings) => settings.filter((setting) => !fits(setting)).map(([name]) => name);

/** The row of a panel that has a setting's box. The seed has none: it stands by the notice at the top. */
function rowOf(name) {
  const box = byId(name.startsWith('p.') ? 'parameters' : name);
  return box?.closest('section > :is(.fields, label)');
}

/** Whoever opens a link looks at the top, and whoever types looks at the box, which grows downwards. */
function showNotices(names, noticeOf) {
  const shown = names.slice(0, 5);
  const notices = shown.map((name) => noticeOf(clipped(name, 20)));
  byId('address-error').textContent = notices.join(' ');
  for (const old of document.querySelectorAll('.left-out')) old.remove();
  shown.forEach((name, i) => rowOf(name)?.before(element('p', { className: 'error left-out' }, notices[i])));
}

export function readAddress() {
  const address = new URLSearchParams(location.hash.slice(1));
  const missing = [...namesTooLong([...address]), ...address.getAll(LEFT_OUT)];
  showNotices(missing, (name) => `The link's ${name} is too long, so the usual one is shown.`);
  return new URLSearchParams([...address].filter(fits));
}

/** @param settings Pairs of a name and a text. */
export function writeAddress(settings) {
  const address = new URLSearchParams(settings.filter(fits));
  const leftOut = namesTooLong(settings);
  for (const name of leftOut) address.append(LEFT_OUT, name);
  showNotices(leftOut, (name) => `Your ${name} is too long for the address, so a link or a reload will not keep it.`);
  history.replaceState(null, '', `#${address}`);
}
