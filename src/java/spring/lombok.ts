// The members that Lombok writes, as far as Spring sees them.
import { annotationsOf, findAnnotation, type Present } from '../source/annotations';
import {
  has,
  impliedMethod,
  type Annotation,
  type JavaClass,
  type JavaMethod,
  type Variable,
} from '../source/model';
import { resolveName, simpleName } from '../source/names';

/** A name in lombok.config fits an annotation as it is written, or as the imports resolve it. */
function isCopyable({ name }: Annotation, scope: JavaClass): boolean {
  const { index, path, imports, wildcards } = scope.file;
  const copyable = [...(index.lombokConfigOf?.(path).copyable ?? [])];
  const { source, qualified = source?.binaryName } = resolveName(name, scope);
  const isFragment = !imports.size && !wildcards.length;
  const fitsImports = (each: string): boolean =>
    isFragment ? simpleName(each) === name : wildcards.some((from) => each === `${from}.${name}`);
  return copyable.some(
    (each) => each === name || (qualified ? each === qualified : fitsImports(each)),
  );
}

/** Lombok copies the annotations for null, and of the others only those that it is told to. */
function parameterFor(field: Variable, scope: JavaClass, added: Annotation[] = []): Variable {
  const isCopied = (each: Annotation): boolean =>
    each.name.endsWith('Nullable') || isCopyable(each, scope);
  const annotations = [...field.annotations.filter(isCopied), ...added];
  const lost = field.annotations.filter((each) => !annotations.includes(each));
  return { ...field, annotations, notCopied: lost.map(({ name }) => simpleName(name)) };
}

/** As in `onMethod_ = @Autowired` and `onMethod = @__({@Autowired, @Lazy})`. */
function annotationsIn(mark: Present, attribute: string): Annotation[] {
  return [...mark.nested(`${attribute}_`), ...mark.nested(attribute)]
    .flatMap((each) => (/^_+$/.test(each.written.name) ? each.nested('value') : each))
    .map(({ written }) => written);
}

/** Lombok takes those of other libraries too, but not Bean Validation's `@NotNull`. */
function isNonNull(field: Variable, scope: JavaClass): boolean {
  return annotationsOf(field, scope).some(({ type }) =>
    /(^|\.)Non[Nn]ull$|^org\.jetbrains\.annotations\.NotNull$/.test(type.key),
  );
}

/** What Lombok asks of an instance field. */
interface FieldTraits {
  isFinal: boolean;
  isNonNull: boolean;
  hasValue: boolean;
}

/**
 * The constructors that Lombok writes, each with the annotation that asks for it and the fields
 * that it sets. The compiler has its own kind of annotation and field, so both are left open.
 */
export function lombokConstructorPlans<Mark, Field>(
  find: (name: string) => Mark | undefined,
  declaresConstructor: boolean,
  fields: Field[],
  traitsOf: (field: Field) => FieldTraits,
): { mark: Mark; fields: Field[] }[] {
  let [all, required] = [find('AllArgsConstructor'), find('RequiredArgsConstructor')];
  const none = find('NoArgsConstructor');
  if (!declaresConstructor && !all && !required && !none) {
    all = find('Value') ?? find('Builder');
    required = all ? undefined : find('Data');
  }
  const plan = (mark: Mark | undefined, takes: (traits: FieldTraits) => boolean) =>
    mark ? [{ mark, fields: fields.filter((field) => takes(traitsOf(field))) }] : [];
  return [
    ...plan(all, ({ isFinal, hasValue }) => !(isFinal && hasValue)),
    ...plan(required, ({ isFinal, isNonNull, hasValue }) => (isFinal || isNonNull) && !hasValue),
    ...plan(none, () => false),
  ];
}

export function lombokConstructors(type: JavaClass): JavaMethod[] {
  const find = (name: string): Present | undefined => findAnnotation(type, type, name);
  const { index, path } = type.file;
  const allFinal =
    !!find('Value') ||
    find('FieldDefaults')?.constant('makeFinal') === true ||
    !!index.lombokConfigOf?.(path).defaultFinal;
  const plans = lombokConstructorPlans(
    find,
    type.constructors.length > 0,
    type.fields.filter((field) => !has(field, 'static')),
    (field) => ({
      isFinal: has(field, 'final') || (allFinal && !findAnnotation(field, type, 'NonFinal')),
      isNonNull: isNonNull(field, type),
      hasValue: !!field.value,
    }),
  );
  return plans.map(({ mark, fields }) =>
    impliedMethod(type, 'constructor', type.line, {
      parameters: fields.map((field) => parameterFor(field, type)),
      annotations: annotationsIn(mark, 'onConstructor'),
    }),
  );
}

/** The setters on which `onMethod` puts annotations. Lombok writes none that the class has. */
export function lombokSetters(type: JavaClass): JavaMethod[] {
  if (!type.file.text.includes('onMethod')) return [];
  const forAll = findAnnotation(type, type, 'Setter');
  return type.fields.flatMap((field) => {
    const mark = findAnnotation(field, type, 'Setter') ?? forAll;
    const annotations = mark ? annotationsIn(mark, 'onMethod') : [];
    if (!annotations.length || has(field, 'final') || has(field, 'static')) return [];
    const name = `set${field.name.replace(/^./, (first) => first.toUpperCase())}`;
    if (type.methods.some((each) => each.name === name && each.parameters.length === 1)) return [];
    const parameters = [parameterFor(field, type, annotationsIn(mark!, 'onParam'))];
    return impliedMethod(type, name, field.line, { parameters, annotations });
  });
}
