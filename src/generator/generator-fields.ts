import { refuseDetached } from '../support/checks/errors';
import type { Curve } from './numbers/curve';
import type { Stream } from './stream';

/** The fields of a generator: all that mixins and helpers need of one. */
export abstract class GeneratorFields {
  /** @internal */
  declare _stream: Stream;
  /** @internal */
  declare _curve: Curve | null;
  /** @internal The custom function that a restore last met. Unlike the former one, a deep copy keeps it. */
  declare _displacedCurve: Curve | null;
  /** @internal Tells it from the other generators on its stream, also through a proxy. */
  declare _cloneNumber: number;
}

/** A generator's stream. The test costs nothing as long as the result has one way out, which `?.` would spoil. */
export const streamOf = (rng: GeneratorFields): Stream => {
  if (!rng || !rng._stream) refuseDetached();
  return rng._stream;
};

export function attachedGenerator<G extends GeneratorFields>(rng: G): G {
  streamOf(rng);
  return rng;
}
