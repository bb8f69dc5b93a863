// Guesses what a designer meant by a heading. A guess raises a doubt, and never changes an entry.

import { plainName } from './grid';

const RATES = `weight weights weighting wt freq frequency chance chances prob probability probabilities rate rates odds likelihood
  percent percentage pct % droprate dropchance dropweight gewicht gewichtung wahrscheinlichkeit häufigkeit poids probabilité
  probabilidad probabilidade шанс вероятность вес 权重 權重 概率 機率 几率 掉率 爆率 確率 出現率 重み 확률 가중치`;

/** With one of these, a rate is about something else, as in `weight (kg)` or `crit chance`. */
const OTHER_RATES = 'kg g lb lbs oz carry crit critical fire hit dodge block tax exchange discount price sell bonus';

const COUNTS = `count counts qty quantity amount amt num stack min max minimum maximum anzahl menge quantité cantidad
  количество 数量 數量 个数 個数 수량 개수`;

const TABLES = `table tables loottable droptable group pool monster mob enemy boss npc creature chest container zone banner
  gruppe 掉落组 グループ 그룹`;

/** What stands beside the items in many a sheet, and has no bearing on what drops. */
const ORDINARY = `note notes comment comments description desc icon image sprite price cost value worth sell buy discount level lvl
  bonus heal healed healing tier kg lb lbs damage dmg hp health durability range crit date version size preis prix precio цена 价格 価格 가격 备注 備考`;

const NUMBERING = 'id no nr number index row #';

/** `MinAmount`, `min_amount` and `min amount 2` all have the words min and amount. */
function wordsOf(heading: unknown): string[] {
  const text = typeof heading === 'string' ? heading.normalize('NFKC') : '';
  const spaced = text.replace(/([a-z])([A-Z])/g, '$1 $2').replace(/%/g, ' % ');
  return spaced.toLowerCase().split(/[\s\d_.,:*/()[\]-]+/);
}

function hasWordOf(list: string, heading: unknown): boolean {
  const words = wordsOf(heading);
  // Chinese, Japanese and Korean headings have no spaces between their words.
  const isIn = (word: string) => (word >= '\u3040' ? plainName(heading).includes(word) : words.includes(word));
  return list.split(/\s+/).some(isIn);
}

export const isOrdinary = (heading: unknown) => hasWordOf(ORDINARY, heading);

export const namesItem = (heading: unknown) => hasWordOf('item items table name id drop loot reward', heading);

export const isNumbering = (heading: unknown) => hasWordOf(NUMBERING, heading);

export const namesRate = (heading: unknown) => hasWordOf(RATES, heading) && !hasWordOf(OTHER_RATES, heading);

export const namesPercent = (heading: unknown) => hasWordOf('% percent percentage pct', heading);

export const namesChance = (heading: unknown) => namesPercent(heading) || hasWordOf('chance prob probability', heading);

export const namesRarity = (heading: unknown) => hasWordOf('rarity', heading);

export const namesPity = (heading: unknown) => hasWordOf('pity 保底 天井', heading);

export const namesLeast = (heading: unknown) => hasWordOf('min minimum', heading);

export const namesMost = (heading: unknown) => hasWordOf('max maximum', heading);

/** As `Rarity (1 in X)`, where a greater number is rarer. */
export const namesOneIn = (heading: unknown) => /(1|one)(in|\/)/.test(plainName(heading));

export const namesOtherScale = (heading: unknown) =>
  namesOneIn(heading) ||
  hasWordOf('mil mille permille ppm 千分 万分', heading) ||
  plainName(heading).includes('\u2030');

export const namesTable = (heading: unknown) => hasWordOf(TABLES, heading) && !isOrdinary(heading);

export function namesCount(heading: unknown): boolean {
  const isStackLimit = hasWordOf('stack', heading) && hasWordOf('max limit', heading);
  return hasWordOf(COUNTS, heading) && !isOrdinary(heading) && !isStackLimit;
}
