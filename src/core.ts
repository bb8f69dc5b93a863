// The entry point `seedwright/core`: all but the assembled Generator and its Run.

export {
  CoreGenerator,
  type GeneratorOptions,
  type RestoreOptions,
  type SeedOrSource,
  type WordOptions,
} from './generator/core-generator';
export type { CurveFunction, SavedCurve } from './numbers/picks';
export { SnapshotError } from './checks/snapshot-error';
export type { FillArguments, FillMethod } from './generator/fill';
export type { Helper, HelperSnapshot, MigrateOptions } from './saving/helper';
export { isUuidV4 } from './numbers/ids';
export type { List, WritableList } from './lists/list-types';
export type { GridOptions } from './generator/core-arguments';
export { roundTo } from './numbers/round-to';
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
export type { ForeignSource, Key, SaveableForeignSource, Source, SourceFactory } from './sources/source';
export type { Turns } from './sources/rotation';
export { Xoshiro128 } from './sources/xoshiro128';

export type { GeneratorClass, Mixed } from './mixins/mixin';

export { withDistributions, type Distributions } from './mixins/distributions';
export type { BellOptions } from './mixins/distribution-arguments';

export { withWorlds, type Worlds } from './mixins/worlds';
export type { Noise, NoiseChunk, NoiseOptions } from './worlds/noise';
export type { Scatter, ScatterOptions } from './worlds/scatter';

export { withNames, type Names } from './mixins/names';
export type { NameMaker, NameOptions } from './names/name-maker';

export { withEvents, type Events } from './mixins/events';
export type { BackoffOptions } from './events/backoff';
export type { EventProcess, EventProcessOptions } from './events/event-process';
export type { AbortSignalLike } from './events/event-queue';
export type { Interval, IntervalSpec } from './events/interval';
export type { RandomEvent } from './events/timeline';

export { withCollections, type Collections } from './mixins/collections';
export type { WeightOptions } from './mixins/collection-arguments';
export type { Reservoir } from './collections/reservoir';
export type { WeightedTable } from './collections/weighted-table';
export type { Weights } from './collections/weights';

export { withGames, type Games, type OtherGames } from './mixins/games';
export { withCards, type CardMethods } from './mixins/cards';
export { withDice, type DiceMethods } from './mixins/dice';
export { withLoot, type LootMethods } from './mixins/loot';
export type { CooldownOptions, CooldownPicker, PickOptions } from './streaks/cooldown-picker';
export type { Deck, DeckOptions } from './cards/deck';
export type { FairChance } from './streaks/fair-chance';
export type { Pile, PilePlace, RemoveOptions } from './cards/pile';
export type { DescribedRoll, Dice } from './dice/dice';
export type { DiceVariables } from './dice/variables';
export type { Die, Roll } from './dice/rolling';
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
} from './loot/entry-types';
export type { LootTable } from './loot/loot-table';
export { lootFromSheet } from './loot/sheets/loot-from-sheet';
export type { SheetRow } from './loot/sheets/grid';
export type { SheetOptions } from './loot/sheets/options';
export type { Sampler, SamplerNext } from './samplers/sampler';
export type {
  Drawn,
  FloatSpec,
  IntegerSpec,
  NormalSpec,
  SamplerSpec,
  SetSpec,
  SpecValue,
} from './samplers/sampler-specs';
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
