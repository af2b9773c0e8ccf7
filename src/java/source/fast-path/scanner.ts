import { isEngineLimit } from '../../engine-limit';

/** The text has a mistake, or a form that the fast path does not know. */
export class Unexpected extends Error {}

/** Gives undefined where the text has to be left to tree-sitter. */
export function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Unexpected || isEngineLimit(error)) return undefined;
    throw error;
  }
}

const SEPARATORS = '(){};,@';
const SPACE = /\s*(?:\/\/[^\n]*\s*|\/\*[^]*?\*\/\s*)*/y;
const LITERAL = /"""(?:\\[^]|[^\\])*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n]){1,6}'/;
/** A `>` always stands alone, since it may close type arguments. */
const OPERATOR = /->|::|\+\+|--|&&|\|\||<<=?|[-+*/%&|^!=<]=|\.{3}|[!%&(-?@[\]^{-~]/;
const CLOSING_ANGLES = />{1,3}=?/y;
const TOKEN = new RegExp(
  `non-sealed|\\d+\\.\\d\\w*|[\\w$]+|${LITERAL.source}|${OPERATOR.source}`,
  'y',
);
const UP_TO_BRACE = new RegExp(
  `(?:[^{}"'/.…]+|\\.(?!\\.\\.)|//[^\\n]*|/\\*[^]*?\\*/|/(?!\\*)|${LITERAL.source})*`,
  'y',
);

/** A word that begins with `$` may be one that `repair` has put in. */
const WORD = /^[A-Za-z_]/;
const KEYWORDS = new Set(
  `_ abstract assert boolean break byte case catch char class continue default do double else enum
  extends false final finally float for if implements import instanceof int interface long native
  new non-sealed null package private protected public return short static strictfp super switch
  synchronized this throw throws transient true try void volatile while yield`.split(/\s+/),
);
const PRIMITIVE = /^(boolean|byte|char|double|float|int|long|short|void)$/;
const OPERAND = /^(?!(new|instanceof|extends|super)$)[\w$"']/;
const LACKS_OPERAND = /^[-+*/%&|^!~=?:.]$/;

/** Gives the tokens of Java source one by one, and passes over code without looking into it. */
export class Scanner {
  /** Empty at the end of the text. */
  token = '';
  /** Where the token begins. */
  start = 0;
  private previousEnd = 0;
  private nextLineEnd: number;

  constructor(
    private readonly text: string,
    private lineNumber = 1,
  ) {
    this.nextLineEnd = text.indexOf('\n');
    this.moveTo(0);
  }

  /** The line of the token. */
  get line(): number {
    while (this.nextLineEnd >= 0 && this.nextLineEnd < this.start) {
      this.lineNumber++;
      this.nextLineEnd = this.text.indexOf('\n', this.nextLineEnd + 1);
    }
    return this.lineNumber;
  }

  get isName(): boolean {
    return WORD.test(this.token) && !KEYWORDS.has(this.token);
  }

  /** The text from there to the end of the last token that was taken. */
  textFrom(start: number): string {
    return this.text.slice(start, this.previousEnd);
  }

  is(token: string): boolean {
    return this.token === token;
  }

  /** Whether a sticky pattern matches from the token on. */
  isAt(pattern: RegExp): boolean {
    return this.endOf(pattern, this.start) > this.start;
  }

  /** Where an operator is due, makes one token of `>=` or `>>`. */
  joinClosingAngles(): void {
    if (this.is('>'))
      this.token = this.text.slice(this.start, this.endOf(CLOSING_ANGLES, this.start));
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
    if (!this.isName) throw new Unexpected();
    return this.take();
  }

  /** Takes what a sticky pattern matches from the token on, if it does. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.start;
    const found = pattern.exec(this.text);
    if (found) this.moveTo(pattern.lastIndex);
    return found;
  }

  skipType(): void {
    if (PRIMITIVE.test(this.token)) this.take();
    else {
      do {
        this.takeName();
        if (this.is('<')) this.skipTypeArguments();
      } while (this.accept('.'));
    }
    this.skipDimensions();
  }

  skipTypeArguments(): void {
    this.expect('<');
    if (this.accept('>')) return;
    do {
      while (this.accept('@')) this.takeName();
      if (!this.accept('?') || this.accept('extends') || this.accept('super')) this.skipType();
    } while (this.accept(','));
    this.expect('>');
  }

  skipDimensions(): void {
    while (this.accept('[')) this.expect(']');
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
  private skipExpressions(isEnd = (token: string): boolean => token === ')'): void {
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
    const { text } = this;
    // A look at one character is much cheaper than a pattern, and mostly enough.
    const start = text[end] <= ' ' || text[end] === '/' ? this.endOf(SPACE, end) : end;
    const first = text.charAt(start);
    this.start = start;
    this.token = SEPARATORS.includes(first) ? first : text.slice(start, this.endOf(TOKEN, start));
    if (!this.token && first) throw new Unexpected();
  }
}
