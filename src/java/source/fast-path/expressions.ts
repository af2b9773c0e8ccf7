import { trimmed } from '../lists';
import type { Syntax } from '../syntax';
import { Unexpected, type Scanner } from './scanner';

/** From the loosest to the tightest. */
const BINARY_OPERATORS = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!='],
  ['<', '>', '<=', '>=', 'instanceof'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
];
const PRECEDENCE = new Map(
  BINARY_OPERATORS.flatMap((operators, level) => operators.map((each) => [each, level])),
);
const ASSIGNMENTS = new Set('= += -= *= /= %= &= |= ^= <<= >>= >>>='.split(' '));
const ASSIGNABLE = new Set(['identifier', 'field_access', 'array_access']);

const PRIMITIVE_TYPES = new Map([
  ...['byte', 'short', 'int', 'long', 'char'].map((name) => [name, 'integral_type'] as const),
  ['float', 'floating_point_type'],
  ['double', 'floating_point_type'],
  ['boolean', 'boolean_type'],
]);

const KEYWORD_EXPRESSIONS = new Map([
  ['true', 'true'],
  ['false', 'false'],
  ['null', 'null_literal'],
  ['this', 'this'],
]);

const LITERALS: [RegExp, string][] = [
  [/^"/, 'string_literal'],
  [/^'/, 'character_literal'],
  [/^(0|[1-9]\d*(_\d+)*)[lL]?$/, 'decimal_integer_literal'],
  [/^\d+(\.\d+[fFdD]?|[fFdD])$/, 'decimal_floating_point_literal'],
];

export const TYPE = /[\w$.]+(?:\s*<[\w$\s.,?<>[\]]{0,500}>)?(?:\[])*/;
const CAST = new RegExp(`\\(\\s*${TYPE.source}\\s*\\)\\s*(?!instanceof\\b)[\\w$"'(!~]`, 'y');
const SUPER_CALL = /super\.[\w$]+\(/y;
const LAMBDA_PARAMETERS = /\([\w$\s,]*\)\s*->/y;

const NO_CHILDREN: Syntax[] = [];

/** Reads the usual expressions and types, into the nodes that tree-sitter's grammar has for them. */
export abstract class ExpressionReader {
  constructor(protected readonly tokens: Scanner) {}

  protected abstract readBlock(): Syntax;

  readExpression(): Syntax {
    const { tokens } = this;
    const { start, line } = tokens;
    const left = this.readBinary(0);
    if (ASSIGNMENTS.has(tokens.token) && ASSIGNABLE.has(left.type)) {
      const operator = tokens.take();
      const operands = [left, this.readExpression()];
      return this.node('assignment_expression', start, line, operands, operator);
    }
    if (!tokens.accept('?')) return left;
    const consequence = this.readExpression();
    tokens.expect(':');
    return this.node('ternary_expression', start, line, [left, consequence, this.readExpression()]);
  }

  /** The node that began there, and ends with the last token that was taken. */
  protected node(
    type: string,
    start: number,
    line: number,
    children = NO_CHILDREN,
    operator?: string,
  ): Syntax {
    return { type, text: this.tokens.textFrom(start), line, children, operator };
  }

  protected readToken(type: string): Syntax {
    const { line } = this.tokens;
    return { type, text: this.tokens.take(), line, children: NO_CHILDREN, operator: undefined };
  }

  protected readName(type = 'identifier'): Syntax {
    if (!this.tokens.isName) throw new Unexpected();
    return this.readToken(type);
  }

  protected readType(): Syntax {
    const { tokens } = this;
    const { start, line } = tokens;
    const primitive = PRIMITIVE_TYPES.get(tokens.token);
    let type = primitive ? this.readToken(primitive) : this.readName('type_identifier');
    while (!primitive && tokens.accept('.')) {
      const parts = [type, this.readName('type_identifier')];
      type = this.node('scoped_type_identifier', start, line, parts);
    }
    if (!primitive && tokens.is('<')) {
      tokens.skipTypeArguments();
      type = this.node('generic_type', start, line);
    }
    if (!tokens.is('[')) return type;
    const { start: bracket, line: bracketLine } = tokens;
    tokens.skipDimensions();
    const dimensions = this.node('dimensions', bracket, bracketLine);
    return this.node('array_type', start, line, [type, dimensions]);
  }

  protected readArguments(): Syntax {
    const { tokens } = this;
    const { start, line } = tokens;
    tokens.expect('(');
    if (tokens.accept(')')) return this.node('argument_list', start, line);
    const args = [this.readExpression()];
    while (tokens.accept(',')) args.push(this.readExpression());
    tokens.expect(')');
    return this.node('argument_list', start, line, trimmed(args));
  }

  protected readParenthesized(): Syntax {
    const { tokens } = this;
    const { start, line } = tokens;
    tokens.expect('(');
    const inner = this.readExpression();
    tokens.expect(')');
    return this.node('parenthesized_expression', start, line, [inner]);
  }

  /** Takes only operators of that precedence or a higher one. */
  private readBinary(lowest: number): Syntax {
    const { tokens } = this;
    const { start, line } = tokens;
    for (let left = this.readUnary(); ;) {
      tokens.joinClosingAngles();
      const precedence = PRECEDENCE.get(tokens.token) ?? -1;
      if (precedence < lowest) return left;
      const operator = tokens.take();
      if (operator === 'instanceof') {
        const parts = [left, this.readType()];
        if (tokens.isName) parts.push(this.readName());
        left = this.node('instanceof_expression', start, line, parts);
      } else {
        const operands = [left, this.readBinary(precedence + 1)];
        left = this.node('binary_expression', start, line, operands, operator);
      }
    }
  }

  private readUnary(): Syntax {
    const { tokens } = this;
    const { start, line, token } = tokens;
    if (token === '!' || token === '-' || token === '+' || token === '~') {
      tokens.take();
      return this.node('unary_expression', start, line, [this.readUnary()]);
    }
    if (token === '(' && tokens.isAt(LAMBDA_PARAMETERS))
      return this.readLambda(start, this.readLambdaParameters());
    if (token === '(' && tokens.isAt(CAST)) {
      tokens.take();
      const type = this.readType();
      tokens.expect(')');
      return this.node('cast_expression', start, line, [type, this.readUnary()]);
    }
    let operand = this.readPrimary();
    if (tokens.is('->') && operand.type === 'identifier') return this.readLambda(start, operand);
    for (let longer; (longer = this.readSuffix(start, operand));) operand = longer;
    const isUpdate = tokens.accept('++') || tokens.accept('--');
    return isUpdate ? this.node('update_expression', start, line, [operand]) : operand;
  }

  private readLambdaParameters(): Syntax {
    const { tokens } = this;
    const { start, line } = tokens;
    tokens.expect('(');
    if (tokens.accept(')')) return this.node('formal_parameters', start, line);
    const names = [this.readName()];
    while (tokens.accept(',')) names.push(this.readName());
    tokens.expect(')');
    return this.node('inferred_parameters', start, line, names);
  }

  private readLambda(start: number, parameters: Syntax): Syntax {
    this.tokens.expect('->');
    const body = this.tokens.is('{') ? this.readBlock() : this.readExpression();
    return this.node('lambda_expression', start, parameters.line, [parameters, body]);
  }

  private readPrimary(): Syntax {
    const { tokens } = this;
    const { start, line, token } = tokens;
    if (tokens.isName) {
      const name = this.readToken('identifier');
      if (!tokens.is('(')) return name;
      return this.node('method_invocation', start, line, [name, this.readArguments()]);
    }
    if (token === '(') return this.readParenthesized();
    if (tokens.accept('new')) {
      const parts = [this.readType(), this.readArguments()];
      return this.node('object_creation_expression', start, line, parts);
    }
    if (tokens.isAt(SUPER_CALL)) return this.readToken('super');
    const type = KEYWORD_EXPRESSIONS.get(token) ?? LITERALS.find(([form]) => form.test(token))?.[1];
    if (!type) throw new Unexpected();
    return this.readToken(type);
  }

  /** The operand with the call, field, index or method reference that follows it, if one does. */
  private readSuffix(start: number, operand: Syntax): Syntax | undefined {
    const { tokens } = this;
    const { line } = operand;
    if (tokens.accept('::'))
      return this.node('method_reference', start, line, [operand, this.readName()]);
    if (tokens.accept('[')) {
      const index = this.readExpression();
      tokens.expect(']');
      return this.node('array_access', start, line, [operand, index]);
    }
    if (!tokens.accept('.')) return undefined;
    if (operand.type === 'identifier' && tokens.accept('class'))
      return this.node('class_literal', start, line, [{ ...operand, type: 'type_identifier' }]);
    const name = this.readName();
    return tokens.is('(')
      ? this.node('method_invocation', start, line, [operand, name, this.readArguments()])
      : this.node('field_access', start, line, [operand, name]);
  }
}
