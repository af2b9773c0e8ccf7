import { memo } from '../memo';
import type { Code } from './code';
import type { Syntax } from './syntax';

// What a Java file declares. Types stay as they are written, and code is parsed on first use.

export interface JavaFile {
  path: string;
  text: string;
  packageName: string;
  /** By the simple name that each brings in, static imports included. */
  imports: Map<string, string>;
  /** The packages and classes whose members are all imported. */
  wildcards: string[];
  /** Part of it did not parse, so nothing found in it is certain. */
  damaged: boolean;
  index: ClassIndex;
}

export interface ClassIndex {
  byQualifiedName: Map<string, JavaClass[]>;
  bySimpleName: Map<string, JavaClass[]>;
  /** What the lombok.config files in the folders above a file set. */
  lombokConfigOf?(path: string): LombokConfig;
}

export interface LombokConfig {
  /** `lombok.copyableAnnotations`, as they are written. */
  copyable: Set<string>;
  /** `lombok.fieldDefaults.defaultFinal` */
  defaultFinal: boolean;
}

export interface Annotation {
  name: string;
  line: number;
  arguments?: Code;
}

export interface Declaration {
  name: string;
  /** Where the name stands. */
  line: number;
  annotations: Annotation[];
  /** The keywords, such as `private static`. */
  modifiers: string;
}

export type Modifiers = Pick<Declaration, 'annotations' | 'modifiers'>;

export const NO_MODIFIERS: Modifiers = { annotations: [], modifiers: '' };

export interface Variable extends Declaration {
  type: string;
  value?: Code;
  /** Of a parameter that Lombok writes, the annotations that stay behind on the field. */
  notCopied?: string[];
}

export interface Field extends Variable {
  owner: JavaClass;
}

/** A method or constructor, or code that stands in for one: a lambda, an initialiser. */
export interface JavaMethod extends Declaration {
  owner: JavaClass;
  returns: string;
  parameters: Variable[];
  /** For an element of an annotation type, its default value. */
  body?: Code;
  /** The method whose variables a lambda or an anonymous class can see. */
  enclosing?: JavaMethod;
}

export interface JavaClass extends Declaration {
  kind: 'class' | 'interface' | 'enum' | 'record' | 'annotation' | 'fragment';
  file: JavaFile;
  outer?: JavaClass;
  /** As in `com.example.Outer$Inner`. */
  binaryName: string;
  typeParameters: string[];
  superclass?: string;
  interfaces: string[];
  /** A record's components are among them. */
  fields: Field[];
  methods: JavaMethod[];
  constructors: JavaMethod[];
  /** The instance initialiser blocks. */
  blocks: JavaMethod[];
  members: JavaClass[];
  enumConstants: { name: string; arguments?: Code }[];
}

export interface Place {
  file: string;
  line: number;
}

type Modifier = 'abstract' | 'default' | 'final' | 'private' | 'static';

export function has({ modifiers }: Declaration, modifier: Modifier): boolean {
  return modifiers.includes(modifier);
}

export function isConcrete(type: JavaClass): boolean {
  return ['class', 'record', 'fragment'].includes(type.kind) && !has(type, 'abstract');
}

export function scopeClass(declaration: JavaClass | JavaMethod): JavaClass {
  return 'owner' in declaration ? declaration.owner : declaration;
}

export function placeOf({ owner, line }: JavaMethod): Place {
  return { file: owner.file.path, line };
}

/** The expression, if the method's whole body is one `return`. */
export function soleReturned({ body }: JavaMethod): Syntax | undefined {
  const [statement, more] = body?.syntax.children ?? [];
  return statement?.type === 'return_statement' && !more ? statement.children[0] : undefined;
}

/** A method that the source implies but does not spell out. */
export function impliedMethod(
  owner: JavaClass,
  name: string,
  line: number,
  rest: Partial<JavaMethod> = {},
): JavaMethod {
  const { annotations = NO_MODIFIERS.annotations, modifiers = '', returns = '' } = rest;
  const { parameters = [], body, enclosing } = rest;
  return { name, line, annotations, modifiers, owner, returns, parameters, body, enclosing };
}

/** Lombok moves the initialiser of such a field into its getter. */
function hasLazyGetter({ annotations }: Variable): boolean {
  return annotations.some(
    (each) => each.name.endsWith('Getter') && /\blazy\s*=\s*true/.test(each.arguments?.text ?? ''),
  );
}

/** What runs for each new object apart from a constructor: field initialisers and blocks. */
export const initialisersOf = memo((type: JavaClass): JavaMethod[] => [
  ...type.fields
    .filter((field) => field.value && !has(field, 'static') && !hasLazyGetter(field))
    .map(({ line, value }) => impliedMethod(type, 'constructor', line, { body: value })),
  ...type.blocks,
]);

/** The bodies, initialisers and arguments of annotations in a class, without those of its nested classes. */
export function codeIn(type: JavaClass): Code[] {
  const methods = type.methods.concat(type.constructors, type.blocks);
  const declarations: Declaration[] = [type, ...type.fields, ...methods];
  const found: Code[] = [];
  for (const { body, parameters } of methods) {
    if (body) found.push(body);
    declarations.push(...parameters);
  }
  for (const { value } of type.fields) if (value) found.push(value);
  for (const { annotations } of declarations)
    for (const each of annotations) if (each.arguments) found.push(each.arguments);
  return found;
}
