// Hashes the exact bits of any result, on any engine.

const view = new DataView(new ArrayBuffer(8));

export class Digest {
  constructor() {
    this.low = 1;
    this.high = 2;
  }

  addWord(word) {
    this.low = Math.imul(this.low ^ word, 0x9e3779b1);
    this.low ^= this.low >>> 15;
    this.high = Math.imul(this.high + word, 0x85ebca6b);
    this.high ^= this.high >>> 13;
  }

  add(value) {
    if (typeof value === 'number') {
      view.setFloat64(0, value);
      this.addWord(view.getInt32(0));
      this.addWord(view.getInt32(4));
    } else if (typeof value === 'object' && value !== null) {
      const isList = Array.isArray(value) || ArrayBuffer.isView(value);
      const members = isList ? value : Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
      this.addWord(members.length);
      for (const member of members) this.add(member);
    } else {
      const text = `${typeof value}:${value}`;
      for (let i = 0; i < text.length; i++) this.addWord(text.charCodeAt(i));
    }
    return this;
  }

  addCalls(n, call) {
    for (let i = 0; i < n; i++) this.add(call());
    return this;
  }

  toString() {
    return [this.high, this.low].map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
  }
}
