const SNAPSHOT_ERROR = /* @__PURE__ */ Symbol.for('seedwright.SnapshotError');

/**
 * A snapshot cannot be restored. The message names the cause, and whatever was being restored is unchanged.
 *
 * @example
 * try {
 *   Generator.from('{"version":');
 * } catch (error) {
 *   if (!(error instanceof SnapshotError)) throw error;
 * }
 */
export class SnapshotError extends Error {
  /** Always `'SnapshotError'`. */
  override readonly name = 'SnapshotError';

  /** @internal */
  get [SNAPSHOT_ERROR](): boolean {
    return true;
  }

  /** @internal An app that has both `import` and `require` of the package has two of this class, and either must catch both. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== SnapshotError) return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
    return SNAPSHOT_ERROR in Object(value);
  }
}
