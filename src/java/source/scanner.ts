/** The text is not plainly valid Java. What to make of it is left to the parser. */
export class Unexpected extends Error {}

const SPACE = /\s*(?:\/\/[^\n]*\s*|\/\*[^]*?\*\/\s*)*/y;
const LITERAL = /"""(?:\\[^]|[^\\])*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n]){1,6}'/;
const TOKEN = new RegExp(`non-sealed|[\\w$]+|${LITERAL.source}|\\.{3}|[!#%&(-~]`, 'y');
const UP_TO_BRACE = new RegExp(
  `(?:[^{}"'/.…]+|\\.(?!\\.\\.)|//[^\\n]*|/\\*[^]*?\\*/|/(?!\\*)|${LITERAL.source})*`,
  'y',
);

const NAME = /^[A-Za-z_$]/;
const OPERAND = /^(?!(new|instanceof|extends|super)$)[\w$"']/;
const LACKS_OPERAND = /^[-+*/%&|^!~=?:.]$/;

/** Gives the tokens of Java source one by one, and passes over code without looking into it. */
export class Scanner {
  /** Empty at the end of the text. */
  token = '';
  /** Where the token begins. */
  start = 0;
  private previousEnd = 0;
  private linesBefore = 0;
  private nextLineEnd: number;

  constructor(private readonly text: string) {
    this.nextLineEnd = text.indexOf('\n');
    this.moveTo(0);
  }

  /** The line of the token. */
  get line(): number {
    while (this.nextLineEnd >= 0 && this.nextLineEnd < this.start) {
      this.linesBefore++;
      this.nextLineEnd = this.text.indexOf('\n', this.nextLineEnd + 1);
    }
    return this.linesBefore + 1;
  }

  /** The text from there to the end of the last token that was taken. */
  textFrom(start: number): string {
    return this.text.slice(start, this.previousEnd);
  }

  is(token: string): boolean {
    return this.token === token;
  }

  take(): string {
    const { token } = this;
    if (!token) throw new Unexpected();
    this.moveTo(this.start + token.length);
    return token;
  }

  /** Takes the token if it is that one. */
  accept(token: string): boolean {
    return this.token === token && !!this.take();
  }

  expect(token: string): void {
    if (!this.accept(token)) throw new Unexpected();
  }

  takeName(): string {
    if (!NAME.test(this.token)) throw new Unexpected();
    return this.take();
  }

  /** Takes what a sticky pattern matches from the token on, if it does. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.start;
    const found = pattern.exec(this.text);
    if (found) this.moveTo(pattern.lastIndex);
    return found;
  }

  /** From a `{` to its `}`. Dots that stand for omitted code are unexpected. */
  skipBlock(): void {
    if (!this.is('{')) throw new Unexpected();
    let at = this.start + 1;
    for (let depth = 1; depth; at++) {
      at = this.endOf(UP_TO_BRACE, at);
      if (this.text[at] === '{') depth++;
      else if (this.text[at] === '}') depth--;
      else throw new Unexpected();
    }
    this.moveTo(at);
  }

  /** From a `(` to its `)`. */
  skipArguments(): void {
    this.expect('(');
    if (!this.is(')')) this.skipExpressions();
    this.expect(')');
  }

  /** Up to the `;` or `,` that ends the value of a field. */
  skipInitialiser(): void {
    let openAngles = 0;
    let hasOpenComma = false;
    this.skipExpressions((token) => {
      if (token === '<') openAngles++;
      else if (token === '>' && openAngles) openAngles--;
      hasOpenComma = openAngles > 0 && (hasOpenComma || token === ',');
      // In `a = b < c, d = e;` the comma was not between type arguments after all.
      if (hasOpenComma && (token === '=' || token === ';')) throw new Unexpected();
      // An annotation is most likely that of the next member, after a missing semicolon.
      if (token === '@') throw new Unexpected();
      return token === ';' || (token === ',' && !openAngles);
    });
  }

  /** Notices an operand or an operator that is missing, and no other mistake. */
  private skipExpressions(isEnd = (token: string) => token === ')'): void {
    let previous = '=';
    while (!isEnd(this.token)) {
      const { token } = this;
      const isStray = token === ';' || token === ')' || token === '}' || token === '...';
      if (isStray || (OPERAND.test(token) && OPERAND.test(previous))) throw new Unexpected();
      if (token === '(') this.skipArguments();
      else if (token === '{') this.skipBlock();
      else this.take();
      previous = token;
    }
    if (LACKS_OPERAND.test(previous)) throw new Unexpected();
  }

  private endOf(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.test(this.text) ? pattern.lastIndex : from;
  }

  private moveTo(end: number): void {
    this.previousEnd = end;
    this.start = this.endOf(SPACE, end);
    this.token = this.text.slice(this.start, this.endOf(TOKEN, this.start));
    if (!this.token && this.start < this.text.length) throw new Unexpected();
  }
}
