// What `build` made, apart from the state that play changes. Content fingerprints hash this, so it must never change.

import { GeneratorFields } from '../../generator/generator-fields';
import { Helper } from '../../saving/helper';
import { streamsOf, type Part } from './find-parts';
import { ROOT_NAME } from './names';

function madeFrom({ kind, object }: Part): unknown {
  if (kind === 'generator' || kind === 'own') return null;
  return typeof object === 'function' ? 'a function' : (object as Helper)._content();
}

/**
 * Each part's content as text, by name. It includes which parts share a stream or a generator, since a draw or a curve
 * on one then affects the other.
 */
export function contentsOf(root: GeneratorFields, parts: Part[]): Map<string, string> {
  const sorted = parts.slice().sort((a, b) => (a.name < b.name ? -1 : 1));
  const { places } = streamsOf(root, sorted);
  const firstOnStream = new Map([[0, ROOT_NAME]]);
  const firstOnGenerator = new Map([[`0 ${root._cloneNumber}`, ROOT_NAME]]);
  const firstUser = <Key>(users: Map<Key, string>, key: Key, name: string) => {
    if (!users.has(key)) users.set(key, name);
    return users.get(key);
  };
  const contents = new Map<string, string>();
  sorted.forEach((part, i) => {
    const { name, kind, rng } = part;
    const drawsFrom = rng && [
      rng._stream.rawSource.name,
      firstUser(firstOnStream, places[i], name),
      firstUser(firstOnGenerator, `${places[i]} ${rng._cloneNumber}`, name),
    ];
    contents.set(name, JSON.stringify([kind, drawsFrom, madeFrom(part)]));
  });
  return contents;
}
