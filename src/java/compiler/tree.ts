/** A node of tree-sitter's grammar as plain data, without punctuation and comments. */
export interface Node {
  type: string;
  text: string;
  file: string;
  line: number;
  /** Offsets in the file's text. */
  from: number;
  to: number;
  /** The grammar's name for its place in the parent. */
  role?: string;
  children: Node[];
  /** The first child in each role, operators included. */
  parts: Record<string, Node>;
  /** The keywords among its children, such as `static`. */
  keywords: string[];
}

export type Location = Pick<Node, 'file' | 'line' | 'from' | 'to'>;

export function childOfType(node: Node | undefined, type: string): Node | undefined {
  return node?.children.find((child) => child.type === type);
}

export function childrenInRole(node: Node, role: string): Node[] {
  return node.children.filter((child) => child.role === role);
}

export function withoutParentheses(node: Node): Node {
  return node.type === 'parenthesized_expression' ? withoutParentheses(node.children[0]) : node;
}

export function modifiersOf(declaration: Node): Set<string> {
  return new Set(childOfType(declaration, 'modifiers')?.keywords);
}

export function annotationsOn(declaration: Node): Node[] {
  return childOfType(declaration, 'modifiers')?.children ?? [];
}

/** The closing brace, where javac reports what a whole body lacks. */
export function endOf(node: Node): Location {
  return {
    file: node.file,
    line: node.line + node.text.split('\n').length - 1,
    from: node.to - 1,
    to: node.to,
  };
}

/** The simple names in a piece of code, in order. */
export function namesIn(node: Node): string[] {
  return node.type.endsWith('identifier') && !node.children.length
    ? [node.text]
    : node.children.flatMap(namesIn);
}

/** Goes by the simple name, so it is for the annotations of `java.lang`. */
export function annotationNamed(declaration: Node, name: string): Node | undefined {
  return annotationsOn(declaration).find(({ parts }) => namesIn(parts.name).at(-1) === name);
}
