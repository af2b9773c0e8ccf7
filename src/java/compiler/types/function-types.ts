import { libraryType } from '../symbols/library-symbols';
import { isAbstract, type MethodSymbol } from '../symbols/symbols';
import { inSignature, methodsOf } from './members';
import { erasure, supertypesOfClass } from './supertypes';
import { classType, instantiationOf, type ClassType, type Type } from './types';

/** What a lambda of a functional interface takes, gives and may throw. */
export interface FunctionType {
  type: ClassType;
  parameters: Type[];
  returns: Type;
  thrown: Type[];
}

export function functionTypeOf(given: Type): FunctionType | undefined {
  const target = instantiationOf(given);
  if (target.kind === 'variable' && target.isIntersection)
    return target.bounds.map(functionTypeOf).find(Boolean);
  if (target.kind === 'variable' && target.lower) return functionTypeOf(target.lower);
  if (target.kind !== 'class' || target.symbol.kind !== 'interface') return undefined;
  const object = libraryType('Object');
  const { symbol } = target;
  const args = target.args.map((arg, at) =>
    arg.kind === 'wildcard'
      ? (arg.upper ?? arg.lower ?? erasure(symbol.header.typeParameters[at]))
      : arg,
  );
  const type = classType(symbol, args);
  const isOfObject = ({ key, name }: MethodSymbol): boolean =>
    name !== 'clone' && object.symbol.members.methods.some((each) => each.key === key);
  const names = [...supertypesOfClass(symbol).keys()].flatMap(({ members }) =>
    members.methods.filter(isAbstract).map(({ name }) => name),
  );
  const [member, rival] = [...new Set(names)]
    .flatMap((name) => methodsOf(type, name))
    .filter(({ method }) => isAbstract(method) && !isOfObject(method));
  if (!member || rival) return undefined;
  const { parameters, returns, thrown } = member.method;
  const seen = (each: Type): Type => inSignature(member, each);
  return {
    type,
    parameters: parameters.map(seen),
    returns: seen(returns),
    thrown: thrown.map(seen),
  };
}
