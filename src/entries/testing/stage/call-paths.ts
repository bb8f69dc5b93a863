// Where in the game a call came from.

import { limitFrames, placesIn } from '../../../runs/tracing/call-sites';

/** One way through the game's code to a call. Each exists once, so paths can be compared as objects. */
export interface CallPath {
  readonly id: number;
  /** The game's own frames, the innermost first. Where it has none, the nearest in another package. */
  readonly places: readonly string[];
  /** Whether the page's own machinery made the call, as jsdom reads the clock for each event. */
  readonly isOfHost: boolean;
}

/** Enough to get from within a library, past the game's own wrappers, to the line that matters. */
const FRAMES = 20;

/** `here`, and the spy that calls it. */
const OWN_FRAMES = 2;

/** With this many callers, a line is a wrapper such as `randomBetween`, and says nothing of the fault. */
const WRAPPER_CALLERS = 3;

const HOST = /^node:|node_modules[\\/](jsdom|happy-dom)[\\/]/;
const SCRIPT_FILE = /\b(seedwright|mini)\.min\.m?js:/;

/** This library's folder, wherever it is installed. There is none if it has been bundled with the game. */
const FOLDER = /^(.*[\\/])(testing\.m?js:|entries[\\/]testing[\\/])/.exec(placesIn(new Error())[0] ?? '')?.[1];

const isLibrary = (place: string) => (FOLDER !== undefined && place.startsWith(FOLDER)) || SCRIPT_FILE.test(place);
const isTester = (place: string) => isLibrary(place) && /^(entries[\\/])?testing\b/.test(place.slice(FOLDER?.length));

interface Frame {
  getLineNumber(): number | null;
  getColumnNumber(): number | null;
}

const positionsOf = (_: Error, frames: Frame[]) =>
  frames.map((frame) => `${frame.getLineNumber()}:${frame.getColumnNumber()}`).join();

/** The callers, as text that is only compared. The engine's own text is slower to make, and far slower with source maps. */
export function rawStack(frames: number): string {
  const hook = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
  const limit = limitFrames(frames);
  Reflect.set(Error, 'prepareStackTrace', positionsOf);
  const { stack = '' } = new Error();
  if (hook) Reflect.defineProperty(Error, 'prepareStackTrace', hook);
  else Reflect.deleteProperty(Error, 'prepareStackTrace');
  limitFrames(limit);
  return stack;
}

function gamesOwn(places: string[]): string[] {
  const others = (place: string) => !isLibrary(place) && !HOST.test(place);
  // Beyond the check's own frames there is only the test that started it.
  const end = places.findIndex((place, i) => isTester(place) && places.slice(0, i).some(others));
  const outside = places.slice(0, end < 0 ? undefined : end).filter(others);
  const own = outside.filter((place) => !place.includes('node_modules'));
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
      this.byStack.set(stack, this.pathOf(placesIn(error).slice(OWN_FRAMES)));
    }
    return this.byStack.get(stack)!;
  }

  private pathOf(allPlaces: string[]): CallPath {
    const places = gamesOwn(allPlaces);
    const isOfHost = HOST.test(allPlaces[0] ?? '');
    const key = `${isOfHost} ${places.join()}`;
    if (!this.byPlaces.has(key)) this.byPlaces.set(key, { id: this.byPlaces.size, places, isOfHost });
    return this.byPlaces.get(key)!;
  }
}

/** The files and lines of a path, from the first that is no wrapper. `peers` are the paths of the other such calls. */
export function sitesOf({ places }: CallPath, peers: readonly CallPath[] = []): string[] {
  let depth = 0;
  let through = peers;
  for (; depth < places.length - 1; depth++) {
    through = through.filter((peer) => peer.places[depth] === places[depth]);
    const callers = new Set(through.map((peer) => peer.places[depth + 1]));
    const isOnEveryPath = through.length > 1 && through.length === peers.length;
    const isOnMostPaths = through.length >= WRAPPER_CALLERS && 2 * through.length > peers.length;
    if (callers.size < WRAPPER_CALLERS && !isOnEveryPath && !isOnMostPaths) break;
  }
  return places.slice(depth).map((place) => place.replace(/(:\d+):\d+$/, '$1'));
}
