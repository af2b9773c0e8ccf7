import { isStaticInitializer } from '../classes/initializers';
import { fail } from '../problem';
import { isField, isStatic, type ClassSymbol, type FieldSymbol } from '../symbols/symbols';
import { endOf, type Node } from '../tree';
import { assigned, declared, NOTHING_KNOWN, type Assignments } from './assignments';
import { FlowWalker } from './flow-walker';

function initializerOf({ node }: FieldSymbol): Node | undefined {
  return node!.type === 'enum_constant' ? node : node!.parts.value;
}

function isBlankFinal(field: FieldSymbol): boolean {
  return field.modifiers.has('final') && !initializerOf(field);
}

/** Runs the initialisers of one kind, which start with their blank final fields unassigned. */
function walkInitializers(
  symbol: ClassSymbol,
  areStatic: boolean,
  start: Assignments,
  walker: FlowWalker,
): Assignments {
  const initializers = symbol.members.initializers.filter(
    (each) => isStaticInitializer(each) === areStatic,
  );
  const fields = initializers.filter(isField);
  let state = fields.filter(isBlankFinal).reduce(declared, start);
  for (const [at, each] of initializers.entries()) {
    walker.laterFields = new Set(initializers.slice(at).filter(isField));
    state = walker.walk(isField(each) ? initializerOf(each) : each, state);
  }
  walker.laterFields = new Set();
  return state;
}

function walkClass(symbol: ClassSymbol, outside: Assignments, walker: FlowWalker): void {
  const { fields, methods, constructors } = symbol.members;
  const { laterFields } = walker;
  const start = {
    missing: new Set([...outside.missing].filter((each) => !isField(each))),
    unassigned: NOTHING_KNOWN.unassigned,
  };
  const unset = (state: Assignments): FieldSymbol | undefined =>
    [...fields.values()].find((field) => state.missing.has(field));
  const staticField = unset(walkInitializers(symbol, true, start, walker));
  if (staticField)
    fail(
      staticField.node!,
      `variable ${staticField.name} not initialized in the default constructor`,
    );
  const initialized = walkInitializers(symbol, false, start, walker);
  for (const { source } of constructors) {
    const { node } = source!;
    const { body } = node.parts;
    const callsThis =
      body.children[0]?.type === 'explicit_constructor_invocation' &&
      body.children[0].children[0].type === 'this';
    const components = node.type.startsWith('compact')
      ? [...fields.values()].filter((field) => !isStatic(field))
      : [];
    const field = unset(
      walker.walkBody(body, callsThis ? start : components.reduce(assigned, initialized)),
    );
    const isImplied = node.from === symbol.source!.node.parts.name.from;
    if (field && isImplied)
      fail(field.node!, `variable ${field.name} not initialized in the default constructor`);
    if (field) fail(endOf(body), `variable ${field.name} might not have been initialized`);
  }
  for (const { source } of methods) walker.walkBody(source!.node.parts.body, start);
  if (symbol.source!.scope.body)
    for (const member of symbol.source!.memberClasses.values()) walkClass(member, start, walker);
  walker.laterFields = laterFields;
}

/** Checks that each variable is set before it is read, a final one once, and a captured one never again. */
export function checkFlow(symbol: ClassSymbol): void {
  const { compilation } = symbol.source!.scope;
  const walker: FlowWalker = new FlowWalker(compilation, (inner, state) =>
    walkClass(inner, state, walker),
  );
  walkClass(symbol, NOTHING_KNOWN, walker);
  walker.captures.check();
}
