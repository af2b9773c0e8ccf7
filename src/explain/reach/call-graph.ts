import { callsAt, type BeanClassOf, type Call } from './calls';
import { sitesOf, type Frame } from './frames';

/** How many calls deep code is followed. This also ends a recursion. */
export const MAX_CALL_DEPTH = 10;

interface Vertex {
  frame: Frame;
  callers: Vertex[];
}

/** Which frames call which, in one application. */
export class CallGraph {
  private readonly calls = new Map<Frame, Call[]>();
  /** The frames that the roots reach. */
  private readonly vertices: Vertex[] = [];

  constructor(
    roots: Frame[],
    private readonly beanClassOf: BeanClassOf,
  ) {
    const byFrame = new Map<Frame, Vertex>();
    const { vertices } = this;
    const add = (frame: Frame, caller?: Vertex): void => {
      const known = byFrame.get(frame);
      if (known && caller) known.callers.push(caller);
      if (known) return;
      const vertex = { frame, callers: caller ? [caller] : [] };
      byFrame.set(frame, vertex);
      vertices.push(vertex);
    };
    for (const root of roots) add(root);
    for (let depth = 0, done = 0; depth < MAX_CALL_DEPTH; depth++) {
      for (const end = vertices.length; done < end; done++)
        for (const { frame } of this.findCalls(vertices[done].frame)) add(frame, vertices[done]);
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

  private findCalls(frame: Frame): Call[] {
    const calls: Call[] = [];
    for (const site of sitesOf(frame)) calls.push(...callsAt(site, this.beanClassOf));
    return calls;
  }
}
