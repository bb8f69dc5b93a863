import type { Node, Runtime } from './runtime';
import type { Settings } from './settings';

/** What is wrong with the payload's expression, which only the runtime can parse. */
export function expressionProblems(
  runtime: Runtime,
  node: Node,
  { outputPayload, outputPayloadType }: Settings,
): string[] {
  try {
    if (outputPayloadType === 'jsonata') runtime.util.prepareJSONataExpression(outputPayload, node);
    return [];
  } catch (error) {
    return [`outputPayload must be a JSONata expression: ${(error as Error).message}`];
  }
}

/** JSONata throws plain objects, which a Catch node would show as "[object Object]". */
function withText(error: unknown): unknown {
  const { message } = Object(error) as { message?: unknown };
  return error instanceof Error || typeof message !== 'string' ? error : `outputPayload: ${message}`;
}

/** Gives each message its payload and sends it. Context stores and JSONata answer later, but the order holds. */
export class Output {
  private readonly pending: { send?: () => void }[] = [];

  constructor(
    private readonly runtime: Runtime,
    private readonly node: Node,
  ) {}

  send(message: object, { outputPayload, outputPayloadType: type }: Settings): void {
    const { runtime, node, pending } = this;
    const place: { send?: () => void } = {};
    pending.push(place);
    const finish = (error: unknown, payload?: unknown) => {
      // A copy, or a later node could change the context's own value.
      const whole = runtime.util.cloneMessage({ ...message, payload });
      place.send = () => (error ? node.error(withText(error), message) : node.send(whole));
      while (pending[0]?.send) pending.shift()!.send!();
    };
    // Node-RED would read other text as a date format, and old flows have leftovers there, such as "timestamp".
    const value = type === 'date' && !['iso', 'object'].includes(outputPayload) ? '' : outputPayload;
    try {
      runtime.util.evaluateNodeProperty(value, type, node, message, finish);
    } catch (error) {
      finish(error);
    }
  }

  close(): void {
    this.pending.length = 0;
  }
}
