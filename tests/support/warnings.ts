/** The warnings so far, which then no longer fail the test. `no-warnings.ts` has made `console.warn` a mock. */
export function takeWarnings() {
  const warnings = console.warn.mock.calls.flat();
  console.warn.mockClear();
  return warnings;
}
