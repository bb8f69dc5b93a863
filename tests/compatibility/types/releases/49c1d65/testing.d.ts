import { Generator } from 'seedwright';
interface GameUnderTest<Game, Saved> {
  start(seed: string): Game;
  step(game: Game, player: Generator, index: number): unknown;
  save(game: Game): Saved;
  load?(saved: Saved): Game;
  restore?(game: Game, saved: Saved): unknown;
  render?(game: Game): unknown;
  isOver?(game: Game): boolean;
}
interface DeterminismOptions {
  seeds?: number | readonly (string | number)[];
  steps?: number;
  rollback?: number;
  engines?: boolean;
  clock?:
    | 'leap'
    | 'own'
    | {
        tick: number;
      };
  ignore?: readonly string[];
}
interface AsyncGame<Game, Saved> {
  start(seed: string): Game | PromiseLike<Game>;
  step(game: Game, player: Generator, index: number): unknown;
  save(game: Game): Saved | PromiseLike<Saved>;
  load?(saved: Saved): Game | PromiseLike<Game>;
  restore?(game: Game, saved: Saved): unknown;
  render?(game: Game): unknown;
  isOver?(game: Game): boolean | PromiseLike<boolean>;
}
declare function checkDeterminism<Game, Saved>(game: GameUnderTest<Game, Saved>, options?: DeterminismOptions): string;
declare function checkDeterminismAsync<Game, Saved>(
  game: AsyncGame<Game, Saved>,
  options?: DeterminismOptions,
): Promise<string>;
type DeterminismCheck = 'again' | 'load' | 'rollback' | 'render' | 'engines';
interface Suspect {
  call: string;
  site: string | null;
}
declare class DeterminismError extends Error {
  readonly name = 'DeterminismError';
  readonly check: DeterminismCheck;
  readonly seed: string;
  readonly step: number;
  readonly path: string;
  readonly suspects: Suspect[];
}
declare function watchWindow(window: object): void;
export { DeterminismError, checkDeterminism, checkDeterminismAsync, watchWindow };
export type { DeterminismCheck, DeterminismOptions, GameUnderTest, Suspect };
