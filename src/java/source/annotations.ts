import { evaluate, itemsOf, type Constant, type Expression } from './constants';
import {
  scopeClass,
  type Annotation,
  type Declaration,
  type JavaClass,
  type JavaMethod,
} from './model';
import { resolveName, type TypeName } from './names';
import { childOfType, type Syntax } from './syntax';
import { resolveType, type Type } from './types';

/** What an element marked `@AliasFor` hands to an annotation further up. */
interface Alias {
  annotation: string;
  attribute: string;
  value?: Expression;
}

/** An annotation that is present, directly or on another annotation. */
export class Present {
  readonly type: TypeName;

  constructor(
    readonly written: Annotation,
    private readonly scope: JavaClass,
    /** The annotation that this one is on. */
    readonly carrier?: Present,
  ) {
    this.type = resolveName(written.name, scope);
  }

  /** The annotation that stands in the code. */
  get root(): Present {
    return this.carrier?.root ?? this;
  }

  /** The first of the attributes that is set. Give every name that Spring takes as the same. */
  attribute(...names: string[]): Expression | undefined {
    const inherited = this.carrier?.aliases() ?? [];
    const isSet = ({ value }: Alias): boolean =>
      !!value && !/^("\s*"|\{\s*})$/.test(value.syntax.text);
    const alias = inherited.find(
      (each) => each.annotation === this.type.key && names.includes(each.attribute) && isSet(each),
    );
    const syntax = alias ? undefined : attributeIn(this.written.arguments?.syntax, names);
    return alias?.value ?? (syntax && { syntax, scope: this.scope });
  }

  constant(...names: string[]): Constant | undefined {
    const expression = this.attribute(...names);
    return expression && evaluate(expression);
  }

  /** An item that cannot be evaluated is undefined. */
  strings(...names: string[]): (string | undefined)[] {
    return itemsOf(this.attribute(...names)).map((item) => evaluate(item)?.toString());
  }

  classes(...names: string[]): Type[] {
    return itemsOf(this.attribute(...names)).flatMap((item) => classLiteral(item) ?? []);
  }

  /** The annotations that are the values of an attribute. */
  nested(name: string): Present[] {
    return itemsOf(this.attribute(name)).flatMap(({ syntax, scope }) => {
      if (!syntax.type.endsWith('annotation')) return [];
      const list = childOfType(syntax, 'annotation_argument_list');
      const code = list && this.written.arguments?.part(list);
      return new Present(
        { name: syntax.children[0].text, line: syntax.line, arguments: code },
        scope,
      );
    });
  }

  private aliases(): Alias[] {
    const own = (this.type.source?.methods ?? []).flatMap((element) => {
      const alias = findAnnotation(element, element.owner, 'AliasFor');
      const [annotation] = alias?.classes('annotation') ?? [];
      if (!alias || !annotation) return [];
      const attribute = String(alias.constant('attribute', 'value') || element.name);
      return {
        annotation: annotation.key,
        attribute,
        given: this.attribute(element.name),
        element,
      };
    });
    return [
      ...(this.carrier?.aliases() ?? []),
      ...own.map((alias) => ({ ...alias, value: alias.given })),
      ...own.map((alias) => ({ ...alias, value: defaultOf(alias.element) })),
    ];
  }
}

function defaultOf({ body, owner }: JavaMethod): Expression | undefined {
  return body && { syntax: body.syntax, scope: owner };
}

function attributeIn(list: Syntax | undefined, names: string[]): Syntax | undefined {
  for (const item of list?.children ?? []) {
    const isPair = item.type === 'element_value_pair';
    if (names.includes(isPair ? item.children[0].text : 'value')) {
      return isPair ? item.children[1] : item;
    }
  }
  return undefined;
}

export function classLiteral({ syntax, scope }: Expression): Type | undefined {
  return syntax.type === 'class_literal' ? resolveType(syntax.children[0].text, scope) : undefined;
}

const known = new WeakMap<Annotation[], Present[]>();
const NONE: Present[] = [];

/** As Spring's MergedAnnotations: those written on the declaration, then those on them, and so on. */
export function annotationsOf({ annotations }: Declaration, scope: JavaClass): Present[] {
  if (!annotations.length) return NONE;
  let found = known.get(annotations);
  if (found) return found;
  found = annotations.map((written) => new Present(written, scope));
  const opened = new Set<JavaClass>();
  for (const carrier of found) {
    const { source } = carrier.type;
    if (!source || opened.has(source)) continue;
    opened.add(source);
    for (const written of source.annotations) found.push(new Present(written, source, carrier));
  }
  known.set(annotations, found);
  return found;
}

export function findAnnotation(
  declaration: Declaration,
  scope: JavaClass,
  ...keys: string[]
): Present | undefined {
  if (!declaration.annotations.length) return undefined;
  for (const each of annotationsOf(declaration, scope))
    if (keys.includes(each.type.key)) return each;
  return undefined;
}

/** Looks on each class or method in turn, as Spring does along a hierarchy. */
export function findOnAny(
  declarations: (JavaClass | JavaMethod)[],
  ...keys: string[]
): Present | undefined {
  for (const each of declarations) {
    const found = each.annotations.length && findAnnotation(each, scopeClass(each), ...keys);
    if (found) return found;
  }
  return undefined;
}

/** Whether the annotation comes from `javax`, where Spring Boot 4 only knows `jakarta`. */
export function isJavax({ type, written }: Present, { file }: JavaClass): boolean {
  if (type.qualified) return type.qualified.startsWith('javax.');
  const home = /^(Inject|Named)$/.test(written.name) ? 'inject' : 'annotation';
  return file.wildcards.includes(`javax.${home}`) && !file.wildcards.includes(`jakarta.${home}`);
}
