import { limitFrames, placesIn } from '../../../runs/tracing/call-sites';
import type { Suspect } from '../determinism-error';

/** Enough to get from within a library to the game's own line. */
const FRAMES = 12;

/** Their stacks are read only after a failure, since that is slow, and sparks may make very many calls. */
const MAX_CALLS = 20_000;

/** `note`, and the trap that calls it. */
const OWN_FRAMES = 2;

function siteOf(error: Error): string | null {
  const places = placesIn(error).slice(OWN_FRAMES);
  const place = places.find((each) => !/node_modules|^node:/.test(each)) ?? places[0];
  return place?.replace(/(:\d+):\d+$/, '$1') ?? null;
}

/** The calls that may be why a play differs. */
export class CallLog {
  private calls: { call: string; error: Error }[] = [];

  note(call: string): void {
    const limit = limitFrames(FRAMES);
    const error = new Error();
    limitFrames(limit);
    if (this.calls.push({ call, error }) >= 2 * MAX_CALLS) this.calls = this.calls.slice(MAX_CALLS);
  }

  /** The latest first, and once for each site. */
  suspects(): Suspect[] {
    const bySite = new Map<string, Suspect>();
    for (const { call, error } of this.calls.slice().reverse()) {
      const site = siteOf(error);
      if (!bySite.has(`${call} ${site}`)) bySite.set(`${call} ${site}`, { call, site });
    }
    return [...bySite.values()];
  }
}
