// The parts of Node-RED's interface that the node uses.

import type { StoredSettings } from './settings';

export interface Message {
  topic?: unknown;
  payload?: unknown;
  settings?: unknown;
}

export interface Status {
  fill: string;
  shape: string;
  text: string;
}

export interface Node {
  on(event: 'input', listener: (message: Message, send: unknown, done: (error?: unknown) => void) => void): void;
  on(event: 'close', listener: () => void): void;
  send(message: object): void;
  status(status: Status): void;
  warn(text: string): void;
  error(error: unknown, message: object): void;
}

export interface Runtime {
  nodes: {
    createNode(node: Node, config: StoredSettings): void;
    registerType(type: string, constructor: (this: Node, config: StoredSettings) => void): void;
  };
  util: {
    cloneMessage<T extends object>(message: T): T;
    prepareJSONataExpression(expression: string, node: Node): unknown;
    evaluateNodeProperty(
      value: string,
      type: string,
      node: Node,
      message: object,
      callback: (error: unknown, value: unknown) => void,
    ): void;
  };
}
