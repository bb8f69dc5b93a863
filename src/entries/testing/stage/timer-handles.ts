// What Node's handle of a timer can do, beyond the `ref`, `unref`, `hasRef` and `refresh` that the library's has.

/** A handle of `@sinonjs/fake-timers`, which turns into its id as a number. */
export interface Handle {
  refresh(): Handle;
  close(): Handle;
}

const DISPOSE = (Symbol as { dispose?: symbol }).dispose ?? Symbol.for('nodejs.dispose');

/** `stop` takes the timer off its clock. Once closed, no refresh brings it back. */
export function completeHandle(handle: Handle, stop: () => void): Handle {
  const { refresh } = handle;
  let isClosed = false;
  function close(): Handle {
    isClosed = true;
    stop();
    return handle;
  }
  return Object.assign(handle, {
    close,
    [DISPOSE]: close,
    refresh: () => (isClosed ? handle : refresh.call(handle)),
  });
}
