import { afterFinally, DEAD, joined, type Assignments } from './assignments';

/** A statement that a jump leaves, with the state at each such jump. */
interface Exit {
  takes(keyword: string, label?: string): boolean;
  states: Assignments[];
}

/** The statements around the code that a `break`, `continue`, `yield` or `return` can leave. */
export class Exits {
  private readonly open: Exit[] = [];

  /** The state after a statement, whether it runs to its end or a jump leaves it. */
  leaving(takes: Exit['takes'], walk: () => Assignments): Assignments {
    const exit = { takes, states: [] };
    this.open.push(exit);
    const state = walk();
    this.open.pop();
    return joined(state, ...exit.states);
  }

  jump(keyword: string, state: Assignments, label?: string): Assignments {
    this.open.findLast(({ takes }) => takes(keyword, label))?.states.push(state);
    return DEAD;
  }

  /** Gives a function that takes each jump from now on through the end of a `finally` block. */
  enterTry(): (last: Assignments) => void {
    const counts = this.open.map(({ states }) => states.length);
    return (last) => {
      for (const [at, exit] of this.open.entries())
        exit.states = exit.states.map((each, index) =>
          index < counts[at] ? each : afterFinally(each, last),
        );
    };
  }
}
