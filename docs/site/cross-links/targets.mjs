// Finds the entry of the reference that a name in the guide stands for.

const groupBy = (entries, keyOf) =>
  entries.reduce((groups, entry) => groups.set(keyOf(entry), [...(groups.get(keyOf(entry)) ?? []), entry]), new Map());

const isMini = ({ title }) => title.startsWith('MiniGenerator.');

const ownerOf = ({ address }) => address.split('#')[0];

/** @param entries Those of the reference, with the most prominent owner of a name first. */
export function targetsIn(entries) {
  const byName = groupBy(entries, ({ names }) => names[0]);
  const byTitle = groupBy(entries, ({ title }) => title);
  const named = (name) => (name.includes('.') ? byTitle : byName).get(name) ?? [];

  /** Many classes have a `next`, so a table's is that of the class with most of the table's names. Its introduction settles a tie. */
  function inTable(name, { listed, introduced }) {
    const owns = (entry, other) => named(other).some((each) => ownerOf(each) === ownerOf(entry));
    const votes = (entry, names) => names.filter((other) => owns(entry, other)).length;
    const byVotes = (a, b) => votes(b, listed) - votes(a, listed) || votes(b, introduced) - votes(a, introduced);
    return named(name).toSorted(byVotes)[0];
  }

  /** Prose gives no such hint, so the name must have one meaning. Mini's methods mean what the full ones do. */
  function inProse(name) {
    const meanings = named(name).filter((entry) => !isMini(entry));
    return meanings.every(({ text }) => text === meanings[0].text) ? meanings[0] : undefined;
  }

  const ofGenerator = (name) => named(`Generator.${name}`)[0];

  /** An inherited member is on the page of each of its owners. */
  const copiesOf = (entry) =>
    named(entry.names[0]).filter((other) => other.text === entry.text && isMini(other) === isMini(entry));

  return { inTable, inProse, ofGenerator, copiesOf };
}
