// Where in the game a call came from.

import { limitFrames, placesIn } from '../../../runs/tracing/call-sites';

interface Caller {
  /** Its function's own name, where the engine tells it. */
  readonly name: string;
  /** Its file, line and column. */
  readonly place: string;
}

/** One way through the game's code to a call. Each exists once, so paths can be compared as objects. */
export interface CallPath {
  readonly id: number;
  /** The game's own frames, the innermost first. Where it has none, the nearest in another package. */
  readonly callers: readonly Caller[];
  /** Whether the page's own machinery made the call, as jsdom reads the clock for each event. */
  readonly isOfHost: boolean;
}

/** Enough to get from within a library, past the game's own wrappers, to the line that matters. */
const FRAMES = 20;

/** `here`, and the spy that calls it. */
const OWN_FRAMES = 2;

/** What games call a function that only passes a draw on. Its line says nothing of the fault. */
const WRAPPER =
  /^_?((get|next)?(random|rand|rnd|rng)_?(int|integer|float|number|range|inRange|between|bool|item|element|choice|from)?|roll|pick|choose|choice|sample|shuffle|chance|between)$/i;

const HOST = /^node:|node_modules[\\/](jsdom|happy-dom)[\\/]/;
const SCRIPT_FILE = /\b(seedwright|mini)\.min\.m?js:/;

/** This library's folder, wherever it is installed. There is none if it has been bundled with the game. */
const FOLDER = /^(.*[\\/])(testing\.m?js:|entries[\\/]testing[\\/])/.exec(placesIn(new Error())[0] ?? '')?.[1];

const isLibrary = (place: string) => (FOLDER !== undefined && place.startsWith(FOLDER)) || SCRIPT_FILE.test(place);
const isTester = (place: string) => isLibrary(place) && /^(entries[\\/])?testing\b/.test(place.slice(FOLDER?.length));

interface Frame {
  getLineNumber(): number | null;
  getColumnNumber(): number | null;
  getFunctionName(): string | null;
}

const positionsOf = (_: Error, frames: Frame[]) =>
  frames.map((frame) => `${frame.getLineNumber()}:${frame.getColumnNumber()}`).join();

/** Under Jest, the engine's own text names each frame by the function that it calls. */
const namesOf = (_: Error, frames: Frame[]) =>
  frames
    .filter((frame) => frame.getLineNumber())
    .map((frame) => frame.getFunctionName()?.replace(/.*\./, ''))
    .join();

/** The callers, as text that is only compared. The engine's own text is slower to make, and far slower with source maps. */
export function rawStack(frames: number, format = positionsOf): string {
  const hook = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
  const limit = limitFrames(frames);
  Reflect.set(Error, 'prepareStackTrace', format);
  const { stack = '' } = new Error();
  if (hook) Reflect.defineProperty(Error, 'prepareStackTrace', hook);
  else Reflect.deleteProperty(Error, 'prepareStackTrace');
  limitFrames(limit);
  return stack;
}

function gamesOwn(callers: Caller[]): Caller[] {
  const isOutside = ({ place }: Caller) => !isLibrary(place) && !HOST.test(place);
  // Beyond the check's own frames there is only the test that started it.
  const end = callers.findIndex(({ place }, i) => isTester(place) && callers.slice(0, i).some(isOutside));
  const outside = callers.slice(0, end < 0 ? undefined : end).filter(isOutside);
  const own = outside.filter(({ place }) => !place.includes('node_modules'));
  return own.length > 0 ? own : outside.slice(0, 1);
}

export class CallPaths {
  private readonly byStack = new Map<string, CallPath>();
  private readonly byPlaces = new Map<string, CallPath>();

  /** The path to the spy that calls this. */
  here(): CallPath {
    const stack = rawStack(FRAMES + 1);
    if (!this.byStack.has(stack)) {
      const limit = limitFrames(FRAMES);
      const error = new Error();
      limitFrames(limit);
      const [, ...names] = rawStack(FRAMES + 1, namesOf).split(',');
      const callers = placesIn(error).map((place, i) => ({ name: names[i] ?? '', place }));
      this.byStack.set(stack, this.pathOf(callers.slice(OWN_FRAMES)));
    }
    return this.byStack.get(stack)!;
  }

  private pathOf(all: Caller[]): CallPath {
    const callers = gamesOwn(all);
    const isOfHost = HOST.test(all[0]?.place ?? '');
    const key = [isOfHost, ...callers.map(({ place }) => place)].join();
    if (!this.byPlaces.has(key)) this.byPlaces.set(key, { id: this.byPlaces.size, callers, isOfHost });
    return this.byPlaces.get(key)!;
  }
}

/** The files and lines of a path, the innermost first. */
export interface Sites {
  /** The one to blame, which is the first that is no wrapper. */
  readonly site: string | null;
  readonly wrappers: string[];
  readonly callers: string[];
}

export function sitesOf({ callers }: CallPath, skipsWrappers = false): Sites {
  const lines = callers.map(({ place }) => place.replace(/(:\d+):\d+$/, '$1'));
  const firstOwn = callers.findIndex(({ name }) => !WRAPPER.test(name));
  const depth = skipsWrappers ? Math.max(0, firstOwn) : 0;
  return { site: lines[depth] ?? null, wrappers: lines.slice(0, depth), callers: lines.slice(depth + 1) };
}
