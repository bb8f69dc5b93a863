/** The topics that have had their warning. */
export const warned = /* @__PURE__ */ new Set<string>();

/** Not every engine has a console. */
export function warn(message: string): void {
  (globalThis as { console?: { warn?(message: string): void } }).console?.warn?.(message);
}

export function warnOnce(topic: string, message: string): void {
  if (warned.has(topic)) return;
  warned.add(topic);
  warn(`seedwright: ${message}`);
}
