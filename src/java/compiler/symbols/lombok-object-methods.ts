import { primitiveOf } from '../types/conversions';
import { BOOLEAN } from '../types/types';
import { memberHash, membersAreEqual } from './implied-members';
import type { ClassSymbol, FieldSymbol } from './symbols';

// The methods of Object that Lombok overrides, as Java source.

export interface Property {
  field: FieldSymbol;
  /** What follows `this.` to read it. */
  read: string;
}

/** The call of `Arrays` that stands for a method of an array. Undefined for any other type. */
function onArray({ type }: FieldSymbol, method: string, args: string): string | undefined {
  if (type.kind !== 'array') return undefined;
  const name =
    type.element.kind === 'primitive' ? method : `deep${method[0].toUpperCase()}${method.slice(1)}`;
  return `java.util.Arrays.${name}(${args})`;
}

export function lombokToString({ binaryName }: ClassSymbol, properties: Property[]): string {
  const className = binaryName.replace(/.*\./, '').replaceAll('$', '.');
  const parts = properties.map(
    ({ field, read }) =>
      `${field.name}=" + ${onArray(field, 'toString', `this.${read}`) ?? `this.${read}`} + "`,
  );
  return `public java.lang.String toString() { return "${className}(${parts.join(', ')})"; }`;
}

function hashOfProperty({ field, read }: Property): string {
  if (field.type === BOOLEAN) return `(this.${read} ? 79 : 97)`;
  return onArray(field, 'hashCode', `this.${read}`) ?? memberHash(read, 43);
}

/** Lombok takes the primitives first, and then the boxes. */
const rank = ({ field: { type } }: Property): number =>
  type.kind === 'primitive' ? 0 : primitiveOf(type) ? 1 : 2;

export function lombokEquality({ name }: ClassSymbol, all: Property[]): string {
  const properties = all
    .filter(({ field }) => !field.modifiers.has('transient'))
    .sort((a, b) => rank(a) - rank(b));
  const hash = properties.reduce((sum, each) => `(${sum}) * 59 + ${hashOfProperty(each)}`, '1');
  const tests = properties.map(
    ({ field, read }) =>
      onArray(field, 'equals', `this.${read}, that.${read}`) ?? membersAreEqual(read),
  );
  return `public int hashCode() { return ${hash}; }
    protected boolean canEqual(java.lang.Object other) { return other instanceof ${name}; }
    public boolean equals(java.lang.Object other) {
      return other == this || ${[`other instanceof ${name} that`, 'that.canEqual(this)', ...tests].join(' && ')};
    }`;
}
