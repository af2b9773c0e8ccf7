import { findOnAny, type Present } from '../../source/annotations';
import type { Constant } from '../../source/constants';
import type { JavaClass, JavaMethod } from '../../source/model';
import { orderValue } from '../../spring/order';
import { refuse, type Where } from '../problem';
import { whereIs } from './declarations';

/** The value of an attribute. One that is given but not understood must not pass for one that is left out. */
export function attributeValue(
  annotation: Present | undefined,
  where: Where,
  ...names: string[]
): Constant | undefined {
  if (!annotation?.attribute(...names)) return undefined;
  return (
    annotation.constant(...names) ??
    refuse(where, `This value of @${annotation.written.name}`, 'Write it as a literal.')
  );
}

export function attributeStrings(
  annotation: Present | undefined,
  where: Where,
  ...names: string[]
): string[] {
  return (
    annotation
      ?.strings(...names)
      .map(
        (each) =>
          each ??
          refuse(where, `This value of @${annotation.written.name}`, 'Write it as a literal.'),
      ) ?? []
  );
}

export function knownOrder(declarations: (JavaClass | JavaMethod)[]): number | undefined {
  const order = orderValue(findOnAny(declarations, 'Order'));
  return Number.isNaN(order)
    ? refuse(whereIs(declarations[0]), 'This value of @Order', 'Write it as a literal.')
    : order;
}

/** Refuses an annotation that has one of these attributes with a value that is not understood. */
export function requireKnown(
  annotation: Present | undefined,
  where: Where,
  ...names: string[]
): void {
  for (const name of names) attributeStrings(annotation, where, name);
}
