import { has, type Field } from '../../java/source/model';
import { superclassesOf } from '../../java/spring/hooks';
import { injectionMark } from '../../java/spring/injection';
import type { Bean } from '../beans/bean';
import { assignmentsTo } from '../reach/fields';
import type { Site } from '../reach/frames';

export function injectedFields({ type }: Bean): Field[] {
  return superclassesOf(type).flatMap(({ source }) =>
    source!.fields.filter((field) => !has(field, 'final') && injectionMark(field, source!)),
  );
}

/** Whether the call is made on a field that Spring fills, directly or through a parameter. */
export function isOnDependency(site: Site): boolean {
  const field = site.receiverField;
  if (!field || field.value) return false;
  const isParameter = assignmentsTo(field).every(({ value }) => value.type === 'identifier');
  return !!injectionMark(field, field.owner) || (isParameter && has(field, 'final'));
}

/** What the field holds until it is injected. */
export function defaultValueOf({ type }: Field): string {
  return !/^[a-z]+$/.test(type) ? 'null' : type === 'boolean' ? 'false' : '0';
}
