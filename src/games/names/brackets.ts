// A chain sees too few letters to know that it has opened a bracket.

/** With their full-width forms, and those of Chinese and Japanese. */
const PAIRS = [
  '()',
  '[]',
  '{}',
  '\uff08\uff09',
  '\uff3b\uff3d',
  '\u3008\u3009',
  '\u300a\u300b',
  '\u300c\u300d',
  '\u300e\u300f',
  '\u3010\u3011',
];

/** The kinds of bracket that some example pairs. In others, as in "1) Ashford", a bracket is a letter like any other. */
export function pairsIn(examples: readonly string[]): string[] {
  return PAIRS.filter((pair) => examples.some((example) => example.includes(pair[0]) && isPaired(example, [pair])));
}

export function isPaired(name: string, pairs: readonly string[]): boolean {
  const awaited: string[] = [];
  for (const character of name) {
    const pair = pairs.find((each) => each.includes(character));
    if (pair === undefined) continue;
    if (character === pair[0]) awaited.push(pair[1]);
    else if (character !== awaited.pop()) return false;
  }
  return awaited.length === 0;
}
