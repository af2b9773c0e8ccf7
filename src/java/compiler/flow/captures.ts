import { fail } from '../problem';
import { isField, type Local } from '../symbols/symbols';
import type { Node } from '../tree';
import type { Variable } from './assignments';

/** The local variables that a lambda or an inner class uses, which must be effectively final. */
export class Captures {
  private readonly uses = new Map<Node, Local>();
  private readonly reassigned = new Set<Variable>();
  /** The lambdas and classes around the code, the innermost last. */
  private readonly enclosures: Node[] = [];

  inside(enclosure: Node, walk: () => unknown): void {
    this.enclosures.push(enclosure);
    walk();
    this.enclosures.pop();
  }

  noteUse(node: Node, variable: Variable): void {
    const enclosure = this.enclosures.at(-1);
    if (!enclosure || isField(variable) || !variable.declaration) return;
    const { from } = variable.declaration;
    if (from < enclosure.from || from >= enclosure.to) this.uses.set(node, variable);
  }

  noteReassignment(variable: Variable): void {
    this.reassigned.add(variable);
  }

  check(): void {
    for (const [node, local] of this.uses) {
      if (this.reassigned.has(local))
        fail(
          node,
          `local variables referenced from a lambda expression or an inner class must be final or effectively final: ${local.name}`,
        );
    }
  }
}
