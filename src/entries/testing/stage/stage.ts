// The realms of one play: the test's own, and the windows that the game opens.

import { refuseType } from '../../../support/checks/errors';
import { METHOD } from '../game';
import { watchChance } from './chance';
import type { Conditions } from './conditions';
import { watchDraws, watchScriptFile } from './draws';
import { varyEngine } from './engines';
import { Patches, type Holder, type Method } from './patches';
import { setRunning } from './spy';
import { watchTime } from './time';
import { countTimers, putTimersOnClock } from './timers';

/** Holds the stage while a play runs. It is global, since a game may load a copy of this module of its own. */
const STAGE = Symbol.for('seedwright.stage');

const host = globalThis as unknown as Holder;

/** For where the global object is frozen. */
let ownStage: Stage | undefined;

const openStage = () => ownStage ?? (host[STAGE] as Stage | undefined);

export class Stage {
  private readonly patches = new Patches();
  /** What the game threw where no call of ours could catch it, and what of the game's was running. */
  readonly uncaught: [during: string, error: unknown][] = [];
  private readonly windows = new Map<Holder, Patches>();

  constructor(readonly conditions: Conditions) {}

  open(): void {
    if (openStage()) {
      throw new Error(
        `${METHOD}: another check is running, and they would share the clock. Await each before the next`,
      );
    }
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- there is one stage at a time
    ownStage = this;
    this.patches.replace(host, STAGE, this);
    this.patch(this.patches, host);
    if (this.conditions.draws) watchDraws(this.patches, this.conditions.draws);
    setRunning(this.conditions);
  }

  private patch(patches: Patches, realm: Holder): void {
    const { chance, time, clock, pending, direction } = this.conditions;
    // A page's `performance.now` counts from when it opens, so a load starts it again.
    const origin = clock?.sinceOrigin() ?? 0;
    if (chance) watchChance(patches, realm);
    if (time) watchTime(patches, realm, origin);
    if (clock) putTimersOnClock(patches, realm, origin);
    if (pending) countTimers(patches, realm);
    if (direction) varyEngine(patches, realm);
  }

  addWindow(window: Holder): void {
    if (window === host || this.windows.has(window)) return;
    const patches = new Patches(this.patches);
    this.windows.set(window, patches);
    this.patch(patches, window);
    if (this.conditions.draws) watchScriptFile(patches, window);
    // A window only reports what its scripts and handlers throw, and a game that crashes at every input is the same each time.
    const noteError = ({ error, message }: Holder) => this.uncaught.push(['page', error ?? message]);
    (window.addEventListener as Method | undefined)?.call(window, 'error', noteError);
  }

  closeWindows(): void {
    for (const [window, patches] of this.windows) {
      patches.undo();
      (window.close as (() => void) | undefined)?.call(window);
    }
    this.windows.clear();
  }

  close(): void {
    if (ownStage !== this) return;
    ownStage = undefined;
    setRunning(null);
    try {
      this.closeWindows();
    } finally {
      this.patches.undo();
    }
  }
}

/**
 * Puts another realm under the play that is running, with its clocks, timers and `Math`. Call it before the page's
 * scripts run, as jsdom's `beforeParse` does. The window is closed when its game is done with, so make a new one for
 * each game. On a virtual clock, its `performance.now` and its frames count from when it was made, as after a reload.
 * An error that the page does not catch fails the check. Outside a check it does nothing.
 *
 * If the page sets itself up on `DOMContentLoaded`, use the async check, and await the window's `load` event.
 *
 * @example
 * const options = { runScripts: 'dangerously', beforeParse: watchWindow }; // for new JSDOM(html, options)
 */
export function watchWindow(window: object): void {
  const stage = openStage();
  if (!stage) return;
  if (!(window as Holder | undefined)?.Math) refuseType('watchWindow', 'window', "a window, such as a JSDOM's", window);
  stage.addWindow(window as Holder);
}
