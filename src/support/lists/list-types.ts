/** An array, typed array, `Set` or other finite iterable. A string counts as its code points. */
export type List<T> = ArrayLike<T> | Iterable<T>;

/** An array or typed array that may be written to. */
export interface WritableList<T> {
  /** The number of elements. */
  readonly length: number;
  [index: number]: T;
}
