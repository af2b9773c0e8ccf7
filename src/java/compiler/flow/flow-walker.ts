import type { Compilation } from '../compilation';
import { fail } from '../problem';
import { isField, type ClassSymbol, type FieldSymbol } from '../symbols/symbols';
import { childOfType, childrenInRole, withoutParentheses, type Node } from '../tree';
import {
  afterFinally,
  assigned,
  DEAD,
  declared,
  joined,
  NOTHING_KNOWN,
  possiblyAssigned,
  type Assignments,
  type Variable,
} from './assignments';
import { Captures } from './captures';
import { Exits } from './exits';

/** Follows the paths through compiled code. Names are known by what the compiler has noted for them. */
export class FlowWalker {
  readonly captures = new Captures();
  /** In an initialiser, the fields that are declared further down. */
  laterFields = new Set<FieldSymbol>();
  private exits = new Exits();
  private labels: string[] = [];

  constructor(
    private readonly compilation: Compilation,
    private readonly walkClass: (symbol: ClassSymbol, state: Assignments) => void,
  ) {}

  walkBody(body: Node | undefined, start: Assignments): Assignments {
    const { exits } = this;
    this.exits = new Exits();
    const state = this.exits.leaving(
      (keyword) => keyword === 'return',
      () => this.walk(body, start),
    );
    this.exits = exits;
    return state;
  }

  walk(node: Node | undefined, state: Assignments): Assignments {
    if (!node) return state;
    const { parts, children } = node;
    const inner = this.compilation.classes.get(node);
    if (inner) return this.nested(node, () => this.walkClass(inner, state), state);
    switch (node.type) {
      case 'identifier':
      case 'field_access':
        return this.read(node, state);
      case 'variable_declarator': {
        const local = this.compilation.variables.get(parts.name)!;
        return parts.value
          ? assigned(this.walk(parts.value, declared(state, local)), local)
          : declared(state, local);
      }
      case 'assignment_expression':
        return this.write(parts.left, parts.operator.text !== '=', state, parts.right);
      case 'update_expression':
        return this.write(children[0], true, state);
      case 'lambda_expression':
        return this.nested(
          node,
          () => this.walkBody(parts.body, { ...state, unassigned: NOTHING_KNOWN.unassigned }),
          state,
        );
      case 'binary_expression':
        return /^(&&|\|\|)$/.test(parts.operator.text)
          ? joined(...this.branch(node, state))
          : this.walkAll(children, state);
      case 'ternary_expression':
      case 'if_statement': {
        const [yes, no] = this.branch(parts.condition, state);
        return joined(this.walk(parts.consequence, yes), this.walk(parts.alternative, no));
      }
      case 'while_statement':
      case 'do_statement':
      case 'for_statement':
      case 'enhanced_for_statement':
        return this.loop(node, state);
      case 'labeled_statement':
        this.labels.push(children[0].text);
        return this.exits.leaving(
          (keyword, label) => keyword === 'break' && label === children[0].text,
          () => this.walk(children[1], state),
        );
      case 'switch_expression':
        return this.switch(node, state);
      case 'try_statement':
      case 'try_with_resources_statement':
        return this.try(node, state);
      case 'break_statement':
      case 'continue_statement':
        return this.exits.jump(node.type.split('_')[0], state, children[0]?.text);
      case 'return_statement':
      case 'yield_statement':
      case 'throw_statement':
        return this.exits.jump(node.type.split('_')[0], this.walkAll(children, state));
      case 'assert_statement':
        // It may be skipped, so what it assigns does not count.
        this.walkAll(children, state);
        return state;
      case 'modifiers':
        return state;
      default:
        return this.walkAll(
          children.filter(({ role }) => role !== 'name'),
          state,
        );
    }
  }

  private walkAll(nodes: Node[], start: Assignments): Assignments {
    return nodes.reduce((state, node) => this.walk(node, state), start);
  }

  /** Code that runs later changes nothing here. */
  private nested(node: Node, walk: () => unknown, state: Assignments): Assignments {
    this.captures.inside(node, walk);
    return state;
  }

  private read(node: Node, state: Assignments): Assignments {
    const variable = this.compilation.variables.get(node);
    if (!variable) return this.walk(node.parts.object, state);
    if (!isField(variable) && variable.declaration === node) return state;
    if (state.missing.has(variable) && !state.isDead)
      fail(node, `variable ${variable.name} might not have been initialized`);
    if (node.type === 'identifier' && this.laterFields.has(variable as FieldSymbol))
      fail(node, 'illegal forward reference');
    this.captures.noteUse(node, variable);
    return state;
  }

  private write(written: Node, reads: boolean, start: Assignments, value?: Node): Assignments {
    const node = withoutParentheses(written);
    const variable = this.compilation.variables.get(node);
    const state = this.walk(value, reads || !variable ? this.walk(node, start) : start);
    if (!variable) return state;
    this.captures.noteUse(node, variable);
    if (!state.unassigned.has(variable) && !state.isDead) {
      if (isField(variable) ? variable.modifiers.has('final') : variable.isFinal)
        fail(node, `cannot assign a value to final variable ${variable.name}`);
      this.captures.noteReassignment(variable);
    }
    return assigned(state, variable);
  }

  /** The states after a condition, when it is true and when it is false. */
  private branch(written: Node | undefined, start: Assignments): [Assignments, Assignments] {
    const node = written && withoutParentheses(written);
    const constant = node ? this.compilation.constants.get(node) : true;
    if (!node || constant !== undefined) return constant ? [start, DEAD] : [DEAD, start];
    const { operator, left, right, operand } = node.parts;
    if (node.type === 'ternary_expression') {
      const [ifTrue, ifFalse] = this.branch(node.parts.condition, start);
      const first = this.branch(node.parts.consequence, ifTrue);
      const second = this.branch(node.parts.alternative, ifFalse);
      return [joined(first[0], second[0]), joined(first[1], second[1])];
    }
    if (operator?.text === '!')
      return this.branch(operand, start).reverse() as [Assignments, Assignments];
    if (operator?.text !== '&&' && operator?.text !== '||') {
      const state = this.walk(node, start);
      return [state, state];
    }
    const [leftTrue, leftFalse] = this.branch(left, start);
    const [yes, no] = this.branch(right, operator.text === '&&' ? leftTrue : leftFalse);
    return operator.text === '&&' ? [yes, joined(leftFalse, no)] : [joined(leftTrue, yes), no];
  }

  private assignedIn(node: Node): Variable[] {
    const target =
      node.type === 'assignment_expression' &&
      this.compilation.variables.get(withoutParentheses(node.parts.left));
    return [
      ...(target ? [target] : []),
      ...node.children.flatMap((child) => this.assignedIn(child)),
    ];
  }

  private loop(node: Node, before: Assignments): Assignments {
    const { condition, body, value } = node.parts;
    const labels = this.labels.splice(0);
    const entry = this.walkAll(
      [...childrenInRole(node, 'init'), ...(value ? [value] : [])],
      before,
    );
    const walkBody = (state: Assignments): Assignments =>
      this.exits.leaving(
        (keyword, label) => keyword === 'continue' && (!label || labels.includes(label)),
        () => this.walk(body, state),
      );
    const pass = (start: Assignments): [again: Assignments, done: Assignments] => {
      if (node.type === 'do_statement') return this.branch(condition, walkBody(start));
      const [yes, no] = value ? [start, start] : this.branch(condition, start);
      return [this.walkAll(childrenInRole(node, 'update'), walkBody(yes)), no];
    };
    return this.exits.leaving(
      (keyword, label) => keyword === 'break' && !label,
      () => {
        const [again, done] = pass(entry);
        // What one turn has assigned is no longer unassigned in the next.
        const changed = again.isDead
          ? []
          : [...entry.unassigned].filter((each) => !again.unassigned.has(each));
        return changed.length ? pass(possiblyAssigned(entry, changed))[1] : done;
      },
    );
  }

  private switch(node: Node, before: Assignments): Assignments {
    const start = this.walk(node.parts.condition, before);
    const isStatement = this.compilation.switchStatements.has(node);
    return this.exits.leaving(
      (keyword, label) => keyword === (isStatement ? 'break' : 'yield') && !label,
      () => {
        const ends = this.compilation.switchStatements.get(node)?.canSkip ? [start] : [];
        let state = DEAD;
        for (const group of node.parts.body.children) {
          state = this.walkAll(group.children, joined(start, state));
          if (group.type !== 'switch_rule') continue;
          ends.push(state);
          state = DEAD;
        }
        return joined(state, ...ends);
      },
    );
  }

  private try(node: Node, start: Assignments): Assignments {
    const { resources, body } = node.parts;
    const finallyBlock = childOfType(node, 'finally_clause');
    const clauses = node.children.filter(({ type }) => type === 'catch_clause');
    const finishJumps = this.exits.enterTry();
    const tried = this.walk(body, this.walk(resources, start));
    const interrupted = possiblyAssigned(start, this.assignedIn(body));
    const state = joined(
      tried,
      ...clauses.map((clause) => this.walk(clause.parts.body, interrupted)),
    );
    if (!finallyBlock) return state;
    const last = this.walk(
      finallyBlock,
      possiblyAssigned(
        interrupted,
        clauses.flatMap((clause) => this.assignedIn(clause)),
      ),
    );
    finishJumps(last);
    return afterFinally(state, last);
  }
}
