import { MAX_CALL_DEPTH, type CallGraph } from './call-graph';
import type { Call } from './calls';
import { isSwitchedOff } from './flags';
import { caughtAround, sitesOf, type Frame, type Site } from './frames';

/** Something that a search has found, with the way to it. */
export interface Hit<Value> {
  site: Site;
  value: Value;
  /** The calls that lead to the site's frame, outermost first. */
  path: Call[];
  /** The code at which the search began can finish without coming here. */
  guarded: boolean;
}

/** Gives what a search looks for in one frame, without following any call. */
export type Matcher<Value> = (frame: Frame) => [Site, Value][];

/** A matcher that tests each call, `new`, loop and `throw`. */
export function atSites<Value>(test: (site: Site) => Value | undefined | false): Matcher<Value> {
  return (frame) => {
    const found: [Site, Value][] = [];
    for (const site of sitesOf(frame)) {
      const value = test(site);
      if (value) found.push([site, value]);
    }
    return found;
  };
}

/** How many hits a frame takes over from those that it calls. The surest and nearest are kept. */
const MAX_INHERITED = 30;

/** A site counts once for each place that calls its method, since a facade has many callers. */
function surestOfEach<Value>(hits: Hit<Value>[]): Hit<Value>[] {
  const kept: Hit<Value>[] = [];
  hits.sort((a, b) => Number(a.guarded) - Number(b.guarded) || a.path.length - b.path.length);
  for (const hit of hits) {
    const isSame = ({ site, path }: Hit<Value>): boolean =>
      site === hit.site && path.at(-1)!.site === hit.path.at(-1)!.site;
    if (kept.length < MAX_INHERITED && !kept.some(isSame)) kept.push(hit);
  }
  return kept;
}

/**
 * Finds what a frame reaches. Each frame's hits are kept and handed to its callers, so a helper that
 * a thousand beans call is looked at once.
 */
export function createSearch<Value>(
  matcher: Matcher<Value>,
  graph: CallGraph,
): (frame: Frame) => Hit<Value>[] {
  const known = new Map<Frame, { depth: number; own: Hit<Value>[]; all: Hit<Value>[] }>();
  function search(frame: Frame, depth: number): Hit<Value>[] {
    const earlier = known.get(frame);
    if (earlier && earlier.depth >= depth) return earlier.all;
    const own =
      earlier?.own ??
      matcher(frame).map(([site, value]) => ({
        site,
        value,
        path: [],
        guarded: site.visit.guarded,
      }));
    const inherited: Hit<Value>[] = [];
    for (const call of depth ? graph.callsFrom(frame) : []) {
      const guarded = call.site.visit.guarded || call.kind === 'callback';
      for (const hit of search(call.frame, depth - 1)) {
        const longer = { ...hit, path: [call, ...hit.path], guarded: guarded || hit.guarded };
        const mayTakeFlag = hit.guarded && call.kind !== 'callback';
        if (!mayTakeFlag || !isSwitchedOff(sitesOnPath(longer))) inherited.push(longer);
      }
    }
    const all = inherited.length ? [...own, ...surestOfEach(inherited)] : own;
    known.set(frame, { depth, own, all });
    return all;
  }
  return (frame) => search(frame, MAX_CALL_DEPTH);
}

type AnyHit = Hit<unknown>;

const leavesObject = ({ kind }: Call): boolean => kind !== 'own' && kind !== 'callback';

/** `this` at the site is still the object at which the search began. */
export function isOnSameObject({ path }: AnyHit): boolean {
  return !path.some(leavesObject);
}

/** How many other objects and static helpers lie on the way. */
export function distanceOf({ path }: AnyHit): number {
  return path.filter(leavesObject).length;
}

/** The last place on the way that is in the first object's own code. */
export function departureOf({ path, site }: AnyHit): Site {
  return path.find(leavesObject)?.site ?? site;
}

/** No branch, subclass or proxy can keep the site from running. */
export function isUnavoidable({ guarded, path }: AnyHit): boolean {
  return !guarded && !path.some(({ kind }) => kind === 'object');
}

/** Every site on the way, and then the one that was found. */
export function sitesOnPath({ path, site }: AnyHit): Site[] {
  return [...path.map((call) => call.site), site];
}

/** Whether a `catch` on the way may take what the site throws. */
export function mayBeCaught(hit: AnyHit): boolean {
  return sitesOnPath(hit).some(({ visit }) => caughtAround(visit).length > 0);
}
