// What an incoming message asks the node to do.

import type { Message } from './runtime';
import type { Settings, StoredSettings } from './settings';

export type Command = 'start' | 'stop' | 'toggle' | 'nothing';

/** Null if the message is not for the node. */
export function commandIn(message: Message, settings: Settings, stored: StoredSettings): Command | null {
  const matches = (value: unknown, name: 'controlTopic' | 'startCmd' | 'stopCmd') => {
    // TCP and UDP nodes send a Buffer, often with a line end.
    if (!['string', 'number', 'boolean'].includes(typeof value) && !ArrayBuffer.isView(value)) return false;
    const text = String(value).toLowerCase();
    // An empty setting takes its default, but in the original node's flows it matches empty text.
    const wanted = [settings[name].toLowerCase(), stored[name] === '' && ''];
    return wanted.includes(text) || wanted.includes(text.trim());
  };
  const { topic, payload } = message;
  if (!matches(topic, 'controlTopic')) return null;
  const isStart = matches(payload, 'startCmd');
  if (isStart !== matches(payload, 'stopCmd')) return isStart ? 'start' : 'stop';
  return message.settings !== undefined && (payload ?? '') === '' ? 'nothing' : 'toggle';
}
