import type { Parser } from 'web-tree-sitter';
import { addConstructor, addField, addImport, addRecordComponents, emptyClass } from '../building';
import { Code, type CodeKind } from '../code';
import { trimmed } from '../lists';
import {
  impliedMethod,
  NO_MODIFIERS,
  type Annotation,
  type JavaClass,
  type JavaFile,
  type JavaMethod,
  type Modifiers,
  type Variable,
} from '../model';
import { attempt, Scanner, Unexpected } from './scanner';

const PACKAGE = /package ([\w$.]+);/y;
const IMPORT = /import (?:static )?([\w$.]+\*?);/y;

const MODIFIERS = new Set(
  'public protected private abstract static final default synchronized native transient volatile strictfp sealed non-sealed'.split(
    ' ',
  ),
);

const CLASS_KEYWORDS = new Set(['class', 'interface', 'enum', 'record']);

/** Reads declarations from the tokens. The text of all other code is kept, to be parsed on first use. */
class OutlineReader {
  private readonly tokens: Scanner;

  constructor(
    private readonly parser: Parser,
    private readonly file: JavaFile,
  ) {
    this.tokens = new Scanner(file.text);
  }

  readFile(): JavaClass[] {
    const { tokens, file } = this;
    file.packageName = tokens.match(PACKAGE)?.[1] ?? '';
    for (let found; (found = tokens.match(IMPORT));) addImport(file, found[1]);
    const classes: JavaClass[] = [];
    while (tokens.token)
      if (!tokens.accept(';')) classes.push(this.readClass(this.readModifiers()));
    return classes;
  }

  private readClass({ annotations, modifiers }: Modifiers, outer?: JavaClass): JavaClass {
    const { tokens } = this;
    if (!CLASS_KEYWORDS.has(tokens.token)) throw new Unexpected();
    const kind = tokens.take() as JavaClass['kind'];
    const { line } = tokens;
    const name = tokens.takeName();
    const type = emptyClass(this.file, { kind, name, line, annotations, modifiers, outer });
    if (tokens.is('<')) type.typeParameters = this.readTypeParameters();
    if (kind === 'record') addRecordComponents(type, this.readParameters());
    if (kind === 'class' && tokens.accept('extends')) type.superclass = this.readType();
    if (tokens.accept(kind === 'interface' ? 'extends' : 'implements'))
      type.interfaces = this.readTypes();
    if (tokens.accept('permits')) this.readTypes();
    tokens.expect('{');
    if (kind === 'enum') this.readEnumConstants(type);
    while (!tokens.accept('}')) if (!tokens.accept(';')) this.readMember(type);
    return type;
  }

  private readEnumConstants({ enumConstants }: JavaClass): void {
    const { tokens } = this;
    while (!tokens.is(';') && !tokens.is('}')) {
      this.readModifiers();
      const name = tokens.takeName();
      const list = tokens.is('(') ? this.readCode('callArguments') : undefined;
      enumConstants.push({ name, arguments: list });
      if (tokens.is('{')) tokens.skipBlock();
      if (!tokens.is(';') && !tokens.is('}')) tokens.expect(',');
    }
  }

  private readMember(owner: JavaClass): void {
    const { tokens } = this;
    const head = this.readModifiers();
    const { line } = tokens;
    if (CLASS_KEYWORDS.has(tokens.token)) owner.members.push(this.readClass(head, owner));
    else if (tokens.is('{')) {
      const block = impliedMethod(owner, 'constructor', line, { body: this.readCode('block') });
      if (!head.modifiers) owner.blocks.push(block);
    } else {
      if (tokens.is('<')) this.readTypeParameters();
      const type = this.readType();
      if (type === owner.name && (tokens.is('(') || tokens.is('{'))) {
        const isCompact = tokens.is('{');
        addConstructor(this.readMethod(impliedMethod(owner, type, line, head)), isCompact);
      } else this.readMethodOrFields(owner, head, type);
    }
  }

  private readMethodOrFields(owner: JavaClass, head: Modifiers, type: string): void {
    const { tokens } = this;
    const first = this.readVariable(head, type);
    if (tokens.is('(')) {
      const method = impliedMethod(owner, first.name, first.line, head);
      method.returns = type;
      owner.methods.push(this.readMethod(method));
      return;
    }
    for (let field = first; ; field = this.readVariable(head, type)) {
      if (tokens.accept('=')) field.value = this.readCode('expression');
      addField(owner, field);
      if (!tokens.accept(',')) return tokens.expect(';');
    }
  }

  /** All that follows its name. */
  private readMethod(method: JavaMethod): JavaMethod {
    const { tokens } = this;
    if (tokens.is('(')) method.parameters = this.readParameters();
    if (tokens.accept('throws')) this.readTypes();
    if (!tokens.accept(';')) method.body = this.readCode('block');
    return method;
  }

  private readParameters(): Variable[] {
    const { tokens } = this;
    const parameters: Variable[] = [];
    for (tokens.expect('('); !tokens.accept(')');) {
      if (parameters.length) tokens.expect(',');
      const head = this.readModifiers();
      const type = this.readType();
      parameters.push(this.readVariable(head, tokens.accept('...') ? `${type}[]` : type));
    }
    return trimmed(parameters);
  }

  private readVariable({ annotations, modifiers }: Modifiers, type: string): Variable {
    const { line } = this.tokens;
    const name = this.tokens.takeName();
    this.tokens.skipDimensions();
    return { name, line, annotations, modifiers, type, value: undefined };
  }

  private readModifiers(): Modifiers {
    const { tokens } = this;
    let { annotations, modifiers } = NO_MODIFIERS;
    for (;;) {
      if (tokens.is('@')) annotations = annotations.concat(this.readAnnotation());
      else if (!MODIFIERS.has(tokens.token)) return { annotations, modifiers };
      else modifiers = modifiers ? `${modifiers} ${tokens.take()}` : tokens.take();
    }
  }

  private readAnnotation(): Annotation {
    const { tokens } = this;
    const { line } = tokens;
    tokens.expect('@');
    let name = tokens.takeName();
    while (tokens.accept('.')) name += `.${tokens.takeName()}`;
    if (tokens.is('(') && tokens.line > line) throw new Unexpected();
    return { name, line, arguments: tokens.is('(') ? this.readCode('arguments') : undefined };
  }

  private readTypeParameters(): string[] {
    const { tokens } = this;
    const names: string[] = [];
    for (tokens.expect('<'); !tokens.accept('>');) {
      if (names.length) tokens.expect(',');
      names.push(tokens.takeName());
      if (tokens.accept('extends')) this.readTypes('&');
    }
    return names;
  }

  private readTypes(separator = ','): string[] {
    const types = [this.readType()];
    while (this.tokens.accept(separator)) types.push(this.readType());
    return types;
  }

  /** As it is written. */
  private readType(): string {
    const { start } = this.tokens;
    this.tokens.skipType();
    return this.tokens.textFrom(start);
  }

  private readCode(kind: CodeKind): Code {
    const { tokens } = this;
    const { start, line } = tokens;
    if (kind === 'block') tokens.skipBlock();
    else if (kind === 'expression') tokens.skipInitialiser();
    else tokens.skipArguments();
    return new Code(this.parser, kind, tokens.textFrom(start), line);
  }
}

/**
 * The top-level classes of a file, in a fraction of the time that parsing it takes. Undefined if
 * its declarations have a mistake or a rare form, which the parser then deals with.
 */
export function readOutline(parser: Parser, file: JavaFile): JavaClass[] | undefined {
  return attempt(() => new OutlineReader(parser, file).readFile());
}
