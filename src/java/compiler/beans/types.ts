import { modelName } from '../../vm/loaded-class';
import { refuse, type Where } from '../problem';
import { libraryType } from '../symbols/library-symbols';
import type { ClassSymbol } from '../symbols/symbols';
import { asSuper, classBounds, supertypesOf } from '../types/supertypes';
import { isUnbounded, typeText, type Type } from '../types/types';

// The model of Spring knows a type by a name, in which `Repo<User>` and `Repo<Order>` differ.

export function nameOfClass({ binaryName, name, source }: ClassSymbol): string {
  return modelName({ name: binaryName, simpleName: name, isSource: !!source });
}

export function isExact(type: Type): boolean {
  if (type.kind === 'array') return isExact(type.element);
  return (
    type.kind === 'primitive' ||
    (type.kind === 'class' && type.args.length === type.symbol.arity && type.args.every(isExact))
  );
}

export function nameOfType(type: Type): string {
  if (type.kind === 'array' || type.kind === 'primitive') return typeText(type);
  const [bound] = classBounds(type);
  return (
    nameOfClass(bound.symbol) +
    (bound.args.length && isExact(bound) ? `<${bound.args.map(nameOfType)}>` : '')
  );
}

/** All the names under which a bean of the type is found. */
export function namesOfSupertypes(type: Type): string[] {
  return [
    ...new Set(supertypesOf(type).flatMap((each) => [nameOfClass(each.symbol), nameOfType(each)])),
  ];
}

/** Spring tells generic events apart only where their class says what they hold, as Boot's availability events do. */
export function eventName(type: Type, where: Where): string {
  const [{ symbol, args }] = classBounds(type);
  const isOpen = args.every(isUnbounded);
  if (symbol.name === 'PayloadApplicationEvent')
    refuse(where, 'Listening for PayloadApplicationEvent', 'Listen for the payload.');
  if (!symbol.source && !/^(Object|String|Integer|Long|Boolean|\w*Event)$/.test(symbol.name))
    refuse(where, `Listening for ${symbol.name}`);
  if (isOpen) return nameOfClass(symbol);
  return /^AvailabilityChangeEvent<(Live|Readi)nessState>$/.test(nameOfType(type))
    ? nameOfType(type)
    : refuse(where, `Listening for the generic event ${typeText(type)}`);
}

/** The `E` of `ApplicationListener<E>`. */
export function listenedTo(type: Type, where: Where): string | undefined {
  const [event] = asSuper(type, libraryType('ApplicationListener').symbol)?.args ?? [];
  return event && (event.kind !== 'wildcard' || event.upper) ? eventName(event, where) : undefined;
}
