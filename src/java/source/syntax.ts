/** A node of tree-sitter's grammar as plain data, without punctuation and comments. */
export interface Syntax {
  type: string;
  text: string;
  line: number;
  children: Syntax[];
  /** Of a binary or assignment expression. */
  operator?: string;
}

export function childOfType(node: Syntax, type: string): Syntax | undefined {
  return node.children.find((child) => child.type === type);
}

/** The expression inside any brackets and casts. */
export function unwrap(node: Syntax): Syntax {
  const wraps = node.type === 'parenthesized_expression' || node.type === 'cast_expression';
  return wraps && node.children.length ? unwrap(node.children.at(-1)!) : node;
}

/** The node and everything in it, inner nodes first, as Java evaluates them. */
export function descendants(node: Syntax, found: Syntax[] = []): Syntax[] {
  for (const child of node.children) descendants(child, found);
  found.push(node);
  return found;
}

/** A method reference counts as one. */
export function isLambda({ type }: Syntax): boolean {
  return type === 'lambda_expression' || type === 'method_reference';
}

export interface CallSyntax {
  name: string;
  line: number;
  receiver?: Syntax;
  args: Syntax[];
}

export function asCall({ type, children }: Syntax): CallSyntax | undefined {
  if (type !== 'method_invocation' || children.length < 2) return undefined;
  const { text: name, line } = children.at(-2)!;
  const receiver = children.length > 2 ? children[0] : undefined;
  return { name, line, receiver, args: children.at(-1)!.children };
}

/** The parts of `new Type(args) { body }`. */
export function asCreation(
  node: Syntax,
): { type: string; args: Syntax[]; body?: Syntax } | undefined {
  if (node.type !== 'object_creation_expression') return undefined;
  const at = node.children.findIndex(({ type }) => type === 'argument_list');
  if (at < 1) return undefined;
  const [type, args, body] = node.children.slice(at - 1);
  return { type: type.text, args: args.children, body };
}
