import { trimmed } from '../lists';
import type { Syntax } from '../syntax';
import { ExpressionReader, TYPE } from './expressions';
import { attempt, Scanner, Unexpected } from './scanner';

const VARIABLE = `(?:final\\s+)?${TYPE.source}\\s+[\\w$]+\\s*`;
const DECLARATION = new RegExp(`${VARIABLE}[=;,]`, 'y');
const LOOP_VARIABLE = new RegExp(`${VARIABLE}:`, 'y');

/** Reads the usual statements, into the nodes that tree-sitter's grammar has for them. */
class StatementReader extends ExpressionReader {
  readBlock(type = 'block'): Syntax {
    const { tokens } = this;
    const { start, line } = tokens;
    tokens.expect('{');
    const statements: Syntax[] = [];
    while (!tokens.accept('}')) statements.push(this.readStatement());
    return this.node(type, start, line, trimmed(statements));
  }

  private readStatement(): Syntax {
    const { tokens } = this;
    const { start, line, token } = tokens;
    switch (token) {
      case '{':
        return this.readBlock();
      case 'for':
        return this.readFor();
      case 'try':
        return this.readTry();
      case 'if':
      case 'while': {
        tokens.take();
        const parts = [this.readParenthesized(), this.readStatement()];
        if (token === 'if' && tokens.accept('else')) parts.push(this.readStatement());
        return this.node(token === 'if' ? 'if_statement' : 'while_statement', start, line, parts);
      }
      case 'return':
        tokens.take();
        return this.readRest('return_statement', start, line, !tokens.is(';'));
      case 'throw':
        tokens.take();
        return this.readRest('throw_statement', start, line, true);
      case 'break':
      case 'continue':
        tokens.take();
        return this.readRest(`${token}_statement`, start, line, false);
      default:
        return tokens.isAt(DECLARATION)
          ? this.readDeclaration()
          : this.readRest('expression_statement', start, line, true);
    }
  }

  private readRest(type: string, start: number, line: number, hasExpression: boolean): Syntax {
    const parts = hasExpression ? [this.readExpression()] : undefined;
    this.tokens.expect(';');
    return this.node(type, start, line, parts);
  }

  private readModifiers(): Syntax[] {
    return this.tokens.is('final') ? [this.readToken('modifiers')] : [];
  }

  private readDeclaration(): Syntax {
    const { tokens } = this;
    const { start, line } = tokens;
    const parts = [...this.readModifiers(), this.readType()];
    do parts.push(this.readDeclarator());
    while (tokens.accept(','));
    tokens.expect(';');
    return this.node('local_variable_declaration', start, line, parts);
  }

  private readDeclarator(): Syntax {
    const { start, line } = this.tokens;
    const name = this.readName();
    const parts = this.tokens.accept('=') ? [name, this.readExpression()] : [name];
    return this.node('variable_declarator', start, line, parts);
  }

  private readFor(): Syntax {
    const { tokens } = this;
    const { start, line } = tokens;
    tokens.take();
    tokens.expect('(');
    const isEnhanced = tokens.isAt(LOOP_VARIABLE);
    const head = isEnhanced
      ? [...this.readModifiers(), this.readType(), this.readName()]
      : [this.readDeclaration(), this.readExpression()];
    tokens.expect(isEnhanced ? ':' : ';');
    head.push(this.readExpression());
    tokens.expect(')');
    const type = isEnhanced ? 'enhanced_for_statement' : 'for_statement';
    return this.node(type, start, line, [...head, this.readStatement()]);
  }

  private readTry(): Syntax {
    const { tokens } = this;
    const { start, line } = tokens;
    tokens.take();
    const parts = [this.readBlock()];
    while (tokens.is('catch')) parts.push(this.readCatch());
    if (tokens.is('finally')) parts.push(this.readFinally());
    if (parts.length === 1) throw new Unexpected();
    return this.node('try_statement', start, line, parts);
  }

  private readCatch(): Syntax {
    const { tokens } = this;
    const { start, line } = tokens;
    tokens.take();
    tokens.expect('(');
    const parameter = this.readCatchParameter();
    tokens.expect(')');
    return this.node('catch_clause', start, line, [parameter, this.readBlock()]);
  }

  private readCatchParameter(): Syntax {
    const { start, line } = this.tokens;
    const types = [this.readType()];
    while (this.tokens.accept('|')) types.push(this.readType());
    const caught = this.node('catch_type', start, line, types);
    return this.node('catch_formal_parameter', start, line, [caught, this.readName()]);
  }

  private readFinally(): Syntax {
    const { start, line } = this.tokens;
    this.tokens.take();
    return this.node('finally_clause', start, line, [this.readBlock()]);
  }
}

/** The syntax of code that keeps to Java's usual forms. Undefined for any other. */
export function readUsualCode(
  kind: 'block' | 'expression',
  text: string,
  line: number,
): Syntax | undefined {
  return attempt(() => {
    const tokens = new Scanner(text, line);
    const reader = new StatementReader(tokens);
    // Tree-sitter is given every body as that of a constructor, which may call `this` and `super`.
    const syntax =
      kind === 'block' ? reader.readBlock('constructor_body') : reader.readExpression();
    return tokens.token ? undefined : syntax;
  });
}
