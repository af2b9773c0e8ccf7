import { ownField } from './locals';
import { has, soleReturned, type JavaClass, type JavaMethod } from './model';
import { asCall, type Syntax } from './syntax';
import { methodWithoutParameters } from './types';

/** The field that a method of an enum returns, be the method written or Lombok's. */
function fieldBehind(type: JavaClass, method: string): string | undefined {
  const written = methodWithoutParameters(type, method);
  if (!written) return method.replace(/^(get|is)(.)/, (_, __, first) => first.toLowerCase());
  const returned = soleReturned(written);
  return returned && ownField(returned, written);
}

/** Which argument of a constant ends up in the field. Without a constructor, Lombok writes one. */
function positionOf(type: JavaClass, field: string, arity: number): number {
  const [constructor, rival]: (JavaMethod | undefined)[] = type.constructors.filter(
    ({ parameters }) => parameters.length === arity,
  );
  if (!constructor) {
    const fields = type.fields.filter((each) => !has(each, 'static') && !each.value);
    return fields.length === arity ? fields.findIndex(({ name }) => name === field) : -1;
  }
  const assigned = constructor.body?.syntax.children
    .map(({ children }) => children[0])
    .findLast(
      (each) => each?.operator === '=' && [field, `this.${field}`].includes(each.children[0].text),
    );
  return rival
    ? -1
    : constructor.parameters.findIndex(({ name }) => name === assigned?.children[1].text);
}

/** What `CONSTANT.field` or `CONSTANT.getter()` gives: an argument of the constant, or its ordinal. */
export function enumProperty(
  type: JavaClass,
  constant: string,
  access: Syntax,
): Syntax | number | undefined {
  const ordinal = type.enumConstants.findIndex(({ name }) => name === constant);
  const call = asCall(access);
  if (ordinal < 0 || call?.args.length) return undefined;
  if (call?.name === 'ordinal') return ordinal;
  const field = call ? fieldBehind(type, call.name) : access.children.at(-1)!.text;
  const args = type.enumConstants[ordinal].arguments?.syntax.children ?? [];
  return field ? args[positionOf(type, field, args.length)] : undefined;
}
