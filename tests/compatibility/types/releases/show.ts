// What the programs of all releases print with.

const textOf = (value: unknown) => JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part));

export function show(label: string, ...values: unknown[]): void {
  console.log(label, ...values.map(textOf));
}

/** What callers pass beyond a callback's own parameters. */
const SURPLUS: Record<string, unknown[]> = {
  'map, for a callback of one parameter': [0, ['a']],
  'map, for a callback of none': ['a', 0, ['a']],
  "a Map's forEach": ['key', new Map([['key', 1]])],
  'a frame': [17],
  'an event': [new Event('tick')],
  'a plain event': [{ type: 'tick', time: 17 }],
};

/**
 * Shows what each method gives for a full list of arguments, and any caller for whom, as a bound callback, it does not.
 * `read` turns a result that is not data into some.
 */
export function showCalls<Subject extends object>(
  make: () => Subject,
  calls: { [Name in keyof Subject]?: unknown[] },
  read: (result: never) => unknown = (result) => result,
): void {
  for (const [name, args] of Object.entries(calls) as [keyof Subject & string, unknown[]][]) {
    const call = (...surplus: unknown[]) => {
      const subject = make();
      const callback = (subject[name] as (...args: unknown[]) => never).bind(subject);
      return read(callback(...args, ...surplus));
    };
    show(name, call());
    for (const [caller, surplus] of Object.entries(SURPLUS)) {
      try {
        if (textOf(call(...surplus)) !== textOf(call())) show(`${name} gives another result for ${caller}`);
      } catch (error) {
        show(`${name} throws for ${caller}`, String(error));
      }
    }
  }
}
