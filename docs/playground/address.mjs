// The settings in the page's address.

import { byId, clipped } from './dom.mjs';

/** A link must not be able to freeze the page. What is typed or pasted has no such limit. */
const MAX_LENGTHS = { seed: 1000, dice: 1000, patch: 1000, columns: 1000, loot: 20_000 };
const MAX_OTHER_LENGTH = 100;

/** Names each setting that was too long for the link, so that whoever opens it is told. */
const LEFT_OUT = 'left-out';

const maxLengthOf = (name) => (Object.hasOwn(MAX_LENGTHS, name) ? MAX_LENGTHS[name] : MAX_OTHER_LENGTH);
const fits = ([name, text]) => text.length <= maxLengthOf(name);
const namesTooLong = (settings) => settings.filter((setting) => !fits(setting)).map(([name]) => name);

function showNotices(names, noticeOf) {
  const notices = names.slice(0, 5).map((name) => noticeOf(clipped(name, 20)));
  byId('address-error').textContent = notices.join(' ');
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
