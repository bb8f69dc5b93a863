// On a source whose seed is a secret, whatever a load has to make up must follow from that secret too.

import type { Loading } from '../saving/list-identity';
import type { BaseSource } from '../sources/base-source';
import { isSecret } from './is-secret';
import { forkFor, type Stream } from './stream';
import { readOrigin, saveStream } from './stream-snapshot';

/**
 * A source for one helper's migration, or null if its stream has no secret. It moves no generator. The helper's name, the
 * stream's position and `label` set it apart from every other migration.
 */
export function secretSourceFor(stream: Stream, { part = '', generator }: Loading, label: string): BaseSource | null {
  if (!isSecret(stream.origin)) return null;
  const saved: Record<string, unknown> = { ...(generator ?? saveStream(stream)) };
  return forkFor('migration', readOrigin(saved, stream.origin), [part, String(saved.state), label]).source();
}
