// Renames an item within a helper's snapshot, if that has the old key and lacks the new one.

import { hasKey, isRecord } from '../../support/checks/arguments';
import { TABLE_KEY, keyOfItem, likelyKey, renamedDetail, type ItemKey } from '../../saving/item-keys';
import { exactJson } from '../../saving/json-text';
import { optionalList, type Fields } from '../../saving/snapshot';
import { checkText, textCheckOf } from '../../saving/snapshot-text';

export function renameInList(list: Fields, from: ItemKey, to: ItemKey): Fields {
  if (!Array.isArray(list.keys)) return list;
  const keys = list.keys as ItemKey[];
  const details = list.details as string[] | undefined;
  const marks = list.marks as string[] | undefined;
  const oldKey = keyOfItem(from);
  const newKey = keyOfItem(to);
  const isKnownAs = (key: ItemKey, place: number) =>
    likelyKey(keys[place], details?.[place]) === key ||
    keys[place] === `${TABLE_KEY} ${key}` ||
    keys[place] === `#${key}` ||
    marks?.[place] === JSON.stringify(key);
  const places = [...keys.keys()].filter((place) => isKnownAs(oldKey, place));
  if (places.length === 0 || keys.some((_, place) => isKnownAs(newKey, place))) return list;

  const renamed = { keys: keys.slice(), details: details?.slice(), marks: marks?.slice() };
  for (const place of places) {
    const key = keys[place];
    if (key === oldKey) renamed.keys[place] = newKey;
    else if (key === `${TABLE_KEY} ${oldKey}`) renamed.keys[place] = `${TABLE_KEY} ${newKey}`;
    else if (key === `#${oldKey}`) renamed.keys[place] = `#${newKey}`;
    else if (likelyKey(key, details?.[place]) === oldKey) renamed.details![place] = renamedDetail(newKey);
    else renamed.marks![place] = JSON.stringify(newKey);
  }
  return { ...list, ...renamed };
}

/** The field that gives a card its key, as it would in a deck. */
const keyField = (card: Fields) => (card.id === undefined || card.id === null ? 'name' : 'id');

export function renameInPile(pile: Fields, from: ItemKey, to: ItemKey): Fields {
  checkText(`${pile.cards}${pile.discards}`, pile);
  const piles = [pile.cards, pile.discards].map((text) => JSON.parse(text as string) as unknown[]);
  const keyOf = (card: unknown) => (isRecord(card) ? card[keyField(card)] : card);
  if (piles.some((cards) => cards.some((card) => keyOf(card) === to))) return pile;
  const renamed = (card: unknown) => (isRecord(card) ? { ...card, [keyField(card)]: to } : to);
  const [cards, discards] = piles.map((list) =>
    exactJson(list.map((card) => (keyOf(card) === from ? renamed(card) : card))),
  );
  return { ...pile, cards, discards, textCheck: textCheckOf(cards + discards).textCheck };
}

export function renameInSaveable(snapshot: Fields, fromKey: ItemKey, toKey: ItemKey): Fields {
  const from = String(fromKey);
  const to = String(toKey);
  checkText(snapshot.data as string, snapshot);
  const value: unknown = JSON.parse(snapshot.data as string);
  if (!isRecord(value) || hasKey(value, to)) return snapshot;
  const renamed = (key: unknown) => (key === from ? to : key);
  const data = exactJson(Object.fromEntries(Object.entries(value).map(([key, inner]) => [renamed(key), inner])));
  const deleted = optionalList('deleted', snapshot.deleted).map(renamed);
  return { ...snapshot, data, deleted, textCheck: textCheckOf(data).textCheck };
}

export function renameInSampler(sampler: Fields, from: ItemKey, to: ItemKey): Fields {
  if (!Array.isArray(sampler.specs)) return sampler;
  return { ...sampler, specs: sampler.specs.map((spec: Fields) => renameInList(spec, from, to)) };
}
