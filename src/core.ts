// The entry point `seedwright/core`: all but the assembled Generator and its Run.

export {
  CoreGenerator,
  type GeneratorOptions,
  type RestoreOptions,
  type SeedOrSource,
  type WordOptions,
} from './generator/core-generator';
export type { CurveFunction } from './generator/numbers/curve';
export type { SavedCurve } from './generator/numbers/saved-curves';
export { SnapshotError } from './support/checks/snapshot-error';
export type { FillArguments, FillMethod } from './generator/fill/fill';
export type { Helper, HelperSnapshot, MigrateOptions } from './saving/helper';
export { isUuidV4 } from './generator/numbers/ids';
export type { List, WritableList } from './support/lists/list-types';
export type { GridOptions } from './generator/core-arguments';
export { roundTo } from './generator/numbers/round-to';
export type { Saveable } from './runs/parts/own-parts';
export type { KeyFunction } from './saving/item-keys';
export type { Stored } from './saving/snapshot';
export type { Seed } from './seeds/seed';
export type { GeneratorSnapshot } from './generator/stream-snapshot';
export { cleanSeed, seedCode } from './seeds/typed-seeds';
export { timeSeed, type TimeSeedOptions, type TimeUnit } from './seeds/time-seed';

export type { SourceName } from './sources/built-in';
export { Lcg } from './sources/lcg';
export { MersenneTwister } from './sources/mersenne-twister';
export { Mwc } from './sources/mwc';
export type {
  FloatAlgorithm,
  ForeignSource,
  Key,
  SaveableForeignSource,
  Source,
  SourceFactory,
} from './sources/source';
export type { Turns } from './sources/rotation';
export { Xoshiro128 } from './sources/xoshiro128';

export type { GeneratorClass, Mixed } from './mixins/mixin';

export { withDistributions, type Distributions } from './mixins/distributions';
export type { BellOptions } from './mixins/distribution-arguments';

export { withWorlds, type Worlds } from './mixins/worlds';
export type { Noise, NoiseChunk, NoiseOptions } from './games/worlds/noise';
export type { Scatter, ScatterOptions } from './games/worlds/scatter';

export { withNames, type Names } from './mixins/names';
export type { NameMaker, NameOptions } from './games/names/name-maker';

export { withEvents, type Events } from './mixins/events';
export type { BackoffOptions } from './processes/events/backoff';
export type { EventProcess, EventProcessOptions } from './processes/events/event-process';
export type { AbortSignalLike } from './processes/events/event-queue';
export type { Interval, IntervalSpec } from './processes/events/interval';
export type { RandomEvent } from './processes/events/timeline';

export { withCollections, type Collections } from './mixins/collections';
export type { WeightOptions } from './mixins/collection-arguments';
export type { Reservoir } from './collections/reservoir';
export type { WeightedTable } from './collections/weighted-table';
export type { Weights } from './collections/weights';

export { withGames, type Games, type OtherGames } from './mixins/games';
export { withCards, type CardMethods } from './mixins/cards';
export { withDice, type DiceMethods } from './mixins/dice';
export { withLoot, type LootMethods } from './mixins/loot';
export type { CooldownOptions, CooldownPicker, PickOptions } from './games/streaks/cooldown-picker';
export type { Deck, DeckOptions } from './games/cards/deck';
export type { FairChance } from './games/streaks/fair-chance';
export type { Pile, PilePlace, RemoveOptions } from './games/cards/pile';
export type { DescribedRoll, Dice } from './games/dice/dice';
export type { DiceVariables } from './games/dice/variables';
export type { Die, Roll } from './games/dice/rolling';
export type {
  DropEntry,
  DropFields,
  DropOdds,
  LootCount,
  LootEntry,
  LootOddsOptions,
  LootOptions,
  LootRate,
  LootStack,
} from './games/loot/entry-types';
export type { LootTable } from './games/loot/loot-table';
export { lootFromSheet } from './games/loot/sheets/loot-from-sheet';
export type { SheetRow } from './games/loot/sheets/grid';
export type { SheetOptions } from './games/loot/sheets/options';
export type { Sampler, SamplerNext } from './processes/samplers/sampler';
export type {
  Drawn,
  FloatSpec,
  IntegerSpec,
  NormalSpec,
  SamplerSpec,
  SetSpec,
  SpecValue,
} from './processes/samplers/sampler-specs';
export type { Series } from './saving/series';

export { restoreAll, saveAll, type GroupSnapshot } from './runs/snapshots/save-all';
export { runClassFor, type RunClass, type RunOptions } from './runs/run-class';
export type { CopyOptions, FingerprintOptions, RunOf, TraceOptions } from './runs/run';
export type { RunSnapshot } from './runs/snapshots/run-snapshot';
export type { SavedPart } from './runs/snapshots/parts-snapshot';
export type { SavedKept } from './runs/snapshots/kept-snapshot';
export type { Rename } from './runs/loading/rename';
export type { RunChange } from './runs/loading/stage';
export { saveable, type SaveableData } from './saving/saveable';
export type { SavedStream } from './runs/snapshots/run-snapshot';
export { findDesync, type Desync, type TraceEntry } from './runs/tracing/trace-entries';
export type { Trace } from './runs/tracing/tracer';
