import { checkAtLeast, checkInteger, checkKeys, checkType } from '../support/checks/arguments';
import { backoff, type BackoffOptions } from '../processes/events/backoff';
import { EventProcess, type EventProcessOptions } from '../processes/events/event-process';
import { checkDuration } from '../processes/events/interval';
import type { RandomEvent } from '../processes/events/timeline';
import { GeneratorFields, attachedGenerator, streamOf } from '../generator/generator-fields';
import { checkBase, mixIn, type GeneratorClass, type Mixed } from './mixin';

/** The methods that {@link withEvents} adds: events at random times, and retry delays. */
export abstract class Events extends GeneratorFields {
  /**
   * Independent events, every `mean` milliseconds on average. Nothing happens until `start` or `advance`.
   *
   * @example
   * const rain = rng.fork('rain').poissonProcess(500, (event) => console.log(event.count));
   */
  poissonProcess(mean: number, onEvent?: (event: RandomEvent) => void): EventProcess<this> {
    checkDuration('poissonProcess', 'mean', mean);
    if (onEvent !== undefined) checkType('poissonProcess', 'onEvent', onEvent, 'function');
    return new EventProcess(attachedGenerator(this), { interval: { distribution: 'exponential', mean } }, onEvent);
  }

  /**
   * Events with intervals from any distribution. Nothing happens until `start` or `advance`.
   *
   * @example
   * const waves = rng.eventProcess({ interval: { distribution: 'gaussian', mean: 800, stdev: 200 }, maxEvents: 10 });
   */
  eventProcess(options: EventProcessOptions<this>, onEvent?: (event: RandomEvent) => void): EventProcess<this> {
    return new EventProcess(attachedGenerator(this), options, onEvent);
  }

  /**
   * A retry delay with full jitter: even in [0, min(cap, base * 2^attempt)), for an `attempt` from 0.
   *
   * @example
   * rng.backoff(2) < 400; // => true
   */
  backoff(attempt: number, options: BackoffOptions = {}): number {
    checkInteger('backoff', 'attempt', attempt, 0);
    checkKeys('backoff', 'options', options, ['base', 'cap']);
    const { base = 100, cap = 30_000 } = options;
    checkAtLeast('backoff', 'base', base, 0);
    checkAtLeast('backoff', 'cap', cap, 0);
    return backoff(streamOf(this).source(), attempt, base, cap);
  }
}

/**
 * Adds random events and retry delays to a generator class.
 *
 * @example
 * class Rng extends withEvents(CoreGenerator) {}
 * new Rng('seed').poissonProcess(500).advance(1000);
 */
export function withEvents<Base extends GeneratorClass>(Base: Base): Mixed<Base, Events> {
  checkBase('withEvents', Base);
  return mixIn(Base, Events);
}
