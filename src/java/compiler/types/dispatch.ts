import { groupBy } from '../../../runtime/beans/order';
import { memo } from '../../memo';
import { isAbstract, isStatic, type ClassSymbol } from '../symbols/symbols';
import {
  declaredMethods,
  hasSameParameters,
  withoutOverridden,
  type MemberMethod,
} from './members';
import { declaredType } from './types';

export interface Dispatch {
  /** The declaration that runs, or the lowest abstract one. */
  member: MemberMethod;
  overridden: MemberMethod[];
}

/** Each method of the class, inherited ones too. */
export const dispatchOf = memo((symbol: ClassSymbol): Dispatch[] => {
  const all = declaredMethods(declaredType(symbol)).filter(
    ({ method }) => method.owner === symbol || !method.modifiers.has('private'),
  );
  return [...groupBy(all, ({ method }) => method.name).values()].flatMap((overloads) =>
    withoutOverridden(overloads).map((member) => ({
      member,
      overridden: overloads.filter(
        (other) => other.method.owner !== member.method.owner && hasSameParameters(member, other),
      ),
    })),
  );
});

/** For each key of an overridden method whose parameters erase to other types, the key that runs. */
export function bridgesOf(symbol: ClassSymbol): [from: string, to: string][] {
  return dispatchOf(symbol).flatMap(({ member: { method }, overridden }) =>
    method.source && !isAbstract(method) && !isStatic(method)
      ? overridden.flatMap(({ method: { key } }): [string, string][] =>
          key === method.key ? [] : [[key, method.key]],
        )
      : [],
  );
}
