import { ListIdentity } from '../../saving/list-identity';
import { BaseSource } from '../../sources/base-source';

export type Undo = () => void;

/** A checked spec. */
export interface Drawer {
  readonly kind: 'float' | 'integer' | 'set' | 'once';
  /** A set's values, as a save knows them. */
  readonly identity: ListIdentity | null;
  /** Its bounds and the like, or a set's weights. */
  readonly settings: unknown;
  /** The number of values in a set without replacement, and otherwise 0. */
  readonly capacity: number;
  /** The positions that such a set has left. */
  left: number[];
  /** Adds to `undos` whatever would put back a value that it uses up. */
  draw(source: BaseSource, undos: Undo[]): unknown;
}
