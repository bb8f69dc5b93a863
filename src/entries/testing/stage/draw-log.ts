import type { CallPath, CallPaths } from './call-paths';

/** One call that moved a seeded generator or a helper. */
export interface Draw {
  /** Such as `randomInt` or `deck.next`. */
  readonly call: string;
  readonly path: CallPath;
  readonly step: number;
  /** Which of the game's functions was running, or `'timer'`. */
  readonly during: string;
  /** Tells its stream from others, also in another play. */
  readonly seed: unknown;
  /** Stands for the state that it started from. */
  readonly position: string;
  /** Its arguments and result, as far as they are numbers, texts or the lengths of lists. */
  readonly values: string;
}

/** What a log asks of its play. */
interface Playing {
  readonly step: number;
  readonly during: string;
  /** Whether what the game now does is about to be thrown away, as a rollback's guesses are. */
  readonly isProvisional: boolean;
  readonly playerSeed: unknown;
}

/** About 100 MB of them. */
const MAX_DRAWS = 400_000;

/** The draws of one play. */
export class DrawLog {
  readonly draws: Draw[] = [];
  /** Set within a call of the library, whose own calls are no draws of the game's. */
  isBusy = false;
  private readonly met = new WeakSet<object>();
  private watchClass?: (prototype: object) => void;

  /**
   * @param prototypes Those of the generators and helpers that earlier plays have met. It adds its own.
   * @param disturbed The paths whose draws are to give other results.
   */
  constructor(
    private readonly play: Playing,
    readonly paths: CallPaths,
    private readonly prototypes: Set<object>,
    readonly disturbed?: ReadonlySet<CallPath>,
  ) {}

  get isFull(): boolean {
    return this.draws.length >= MAX_DRAWS;
  }

  watchClassesWith(watchClass: (prototype: object) => void): void {
    this.watchClass = watchClass;
    this.prototypes.forEach(watchClass);
  }

  meet(drawer: object): void {
    const prototype = Object.getPrototypeOf(drawer) as object;
    if (this.met.has(prototype)) return;
    this.met.add(prototype);
    // Those of a page end with it, and would keep it in memory.
    if (prototype instanceof Object) this.prototypes.add(prototype);
    this.watchClass?.(prototype);
  }

  counts(seed: unknown): boolean {
    return !this.play.isProvisional && seed !== this.play.playerSeed && !this.isFull;
  }

  note(draw: Omit<Draw, 'step' | 'during'>): void {
    this.draws.push({ ...draw, step: this.play.step, during: this.play.during });
  }
}
