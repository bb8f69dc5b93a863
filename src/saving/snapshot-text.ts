// Snapshots as text and bytes. Not every engine has a TextDecoder, so bytes are decoded here.

import type { Bytes } from '../support/checks/arguments';
import { SnapshotError } from '../support/checks/snapshot-error';
import { buildList } from '../support/lists/list-tools';
import { causeOfUnreadableSave } from './unreadable-save';

/** How the start of JSON text looks when it has been decoded wrongly. */
const MISREADINGS: [RegExp, string][] = [
  [/^\xef\xbb\xbf/, 'UTF-8 that was read as Latin-1 or Windows-1252'],
  [/^[^]{0,5}\0/, 'UTF-16 that was read as UTF-8 or Latin-1'],
  [/^[\ufffe\u7b00]/, 'UTF-16 that was read in the wrong byte order'],
  [/^[\u227b\u0a7b\u0d7b\u207b\ubbef]/, 'UTF-8 that was read as UTF-16'],
];

export const WRONG_ENCODING = 'a wrong encoding: write and read it as UTF-8';

export const misreadingOf = (text: string) => MISREADINGS.find(([start]) => start.test(text))?.[1];

function textOfUnits(length: number, unitAt: (index: number) => number): string {
  const pieces = [];
  // In pieces, because a call takes only so many arguments.
  for (let start = 0; start < length; start += 4096) {
    pieces.push(String.fromCharCode(...buildList(Math.min(4096, length - start), (i) => unitAt(start + i))));
  }
  return pieces.join('');
}

function decode(given: Bytes): string {
  const bytes = ArrayBuffer.isView(given)
    ? new Uint8Array(given.buffer, given.byteOffset, given.byteLength)
    : new Uint8Array(given);
  // A byte-order mark, or the zero beside the opening brace, shows UTF-16 and its order.
  const high = bytes[0] === 0xfe || bytes[0] === 0 ? 0 : bytes[0] === 0xff || bytes[1] === 0 ? 1 : -1;
  if (high >= 0) return textOfUnits(bytes.length >> 1, (i) => (bytes[2 * i + high] << 8) | bytes[2 * i + 1 - high]);
  const percentEncoded = (run: string) => run.replace(/[^]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
  try {
    const latin1 = textOfUnits(bytes.length, (i) => bytes[i]);
    return latin1.replace(/[\x80-\xff]+/g, (run) => decodeURIComponent(percentEncoded(run)));
  } catch {
    throw new SnapshotError("The snapshot's bytes are neither UTF-8 nor UTF-16: decode them by their own encoding");
  }
}

export function parseSnapshot(stored: string | Bytes): unknown {
  const text = (typeof stored === 'string' ? stored : decode(stored)).trim();
  try {
    return JSON.parse(text);
  } catch (error) {
    const missing = causeOfUnreadableSave(text);
    if (missing) throw new SnapshotError(`The snapshot is not valid JSON: it is "${text}"${missing}`);
    const misreading = misreadingOf(text);
    // Engines quote the text around the fault, which may be a secret seed.
    const fault = (error as Error).message.replace(/,? *\.*"[^]*/, '');
    const cause = misreading ? `its encoding is ${misreading}. Pass the file's bytes` : fault;
    throw new SnapshotError(`The snapshot is not valid JSON: ${cause}`);
  }
}

/** A sum over the characters beyond ASCII, which are the ones that a wrong encoding changes. Their order is ignored. */
function sumOfAccents(text: string): number {
  let sum = 0;
  for (const accent of text.match(/[\x80-\uffff]/g) ?? []) {
    const mixed = Math.imul(accent.charCodeAt(0), 0x9e3779b1);
    sum = (sum + (mixed ^ (mixed >>> 15))) >>> 0;
  }
  return sum;
}

/** The field that lets {@link checkText} see that a snapshot's text has been garbled. ASCII needs none. */
export function textCheckOf(text: string): { textCheck?: number } {
  const textCheck = sumOfAccents(text);
  return textCheck ? { textCheck } : {};
}

export function checkText(text: string, { textCheck }: Record<string, unknown>): void {
  if (textCheck === undefined || textCheck === sumOfAccents(text)) return;
  throw new SnapshotError(
    `The snapshot's text has changed, most likely by ${WRONG_ENCODING}, or pass the file's bytes`,
  );
}
