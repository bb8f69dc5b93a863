import type { Node, Status } from './runtime';

declare function setTimeout(callback: () => void, ms: number): unknown;
declare function clearTimeout(handle: unknown): void;

const PAUSE_MS = 250;

/** How many starts and stops show at once within one pause. */
const BURST = 4;

/** Shows a few statuses a second, and always the last. The editor falls behind when it is sent more. */
export class StatusLine {
  private shown: Status | null = null;
  private waiting: Status | null = null;
  private pause: unknown = null;
  private burstLeft = BURST;

  constructor(private readonly node: Node) {}

  show(status: Status): void {
    this.waiting = status;
    if (this.pause === null) this.resume();
    else if (status.fill !== this.shown?.fill && this.burstLeft-- > 0) this.flush();
  }

  close(): void {
    if (this.pause !== null) clearTimeout(this.pause);
  }

  private resume(): void {
    // Only a quiet pause earns another burst, or a node that restarts all the time would still flood the editor.
    if (!this.waiting) this.burstLeft = BURST;
    this.pause = this.waiting && setTimeout(() => this.resume(), PAUSE_MS);
    this.flush();
  }

  private flush(): void {
    const { waiting } = this;
    this.waiting = null;
    if (waiting) this.node.status((this.shown = waiting));
  }
}
