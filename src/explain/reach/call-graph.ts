import { callsAt, type BeanClassOf, type Call } from './calls';
import { sitesOf, type Frame } from './frames';

/** How many calls deep code is followed. This also ends a recursion. */
export const MAX_CALL_DEPTH = 10;

interface Vertex {
  frame: Frame;
  /** The fewest calls that lead to it from a root. */
  depth: number;
  callers: Vertex[];
}

/** Which frames call which, in one application. */
export class CallGraph {
  /** A call that is too far from every root to be followed, if there is one. */
  readonly beyondLimit?: Call;
  private readonly calls = new Map<Frame, Call[]>();
  private readonly byFrame = new Map<Frame, Vertex>();
  /** The frames that the roots reach, the nearest first. */
  private readonly vertices: Vertex[] = [];

  constructor(
    roots: Frame[],
    private readonly beanClassOf: BeanClassOf,
  ) {
    for (const root of roots) this.add(root);
    for (const caller of this.vertices) {
      for (const call of this.findCalls(caller.frame)) {
        const isInReach = caller.depth < MAX_CALL_DEPTH || this.byFrame.has(call.frame);
        if (isInReach) this.add(call.frame, caller);
        else if (sitesOf(call.frame).length) this.beyondLimit ??= call;
      }
    }
  }

  callsFrom(frame: Frame): Call[] {
    if (!this.calls.has(frame)) this.calls.set(frame, this.findCalls(frame));
    return this.calls.get(frame)!;
  }

  /** The frames that pass the test, and all that call them, directly or through others. */
  leadingTo(test: (frame: Frame) => boolean): Set<Frame> {
    const found = new Set(this.vertices.filter(({ frame }) => test(frame)));
    for (const { callers } of found) for (const caller of callers) found.add(caller);
    return new Set([...found].map(({ frame }) => frame));
  }

  private add(frame: Frame, caller?: Vertex): void {
    const known = this.byFrame.get(frame);
    if (known && caller) known.callers.push(caller);
    if (known) return;
    const vertex = { frame, depth: caller ? caller.depth + 1 : 0, callers: caller ? [caller] : [] };
    this.byFrame.set(frame, vertex);
    this.vertices.push(vertex);
  }

  private findCalls(frame: Frame): Call[] {
    const calls: Call[] = [];
    for (const site of sitesOf(frame)) calls.push(...callsAt(site, this.beanClassOf));
    return calls;
  }
}
