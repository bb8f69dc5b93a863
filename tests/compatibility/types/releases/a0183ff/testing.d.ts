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
}
declare function checkDeterminism<Game, Saved>(game: GameUnderTest<Game, Saved>, options?: DeterminismOptions): string;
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
export { DeterminismError, checkDeterminism };
export type { DeterminismCheck, DeterminismOptions, GameUnderTest, Suspect };
