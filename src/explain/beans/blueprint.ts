import { memo } from '../../java/memo';
import { annotationsOf, findAnnotation } from '../../java/source/annotations';
import type { Instance } from '../../java/source/instances';
import {
  has,
  impliedMethod,
  scopeClass,
  type JavaClass,
  type JavaMethod,
} from '../../java/source/model';
import { simpleName } from '../../java/source/names';
import {
  ancestors,
  methodWithoutParameters,
  resolveType,
  typeOfClass,
  type Type,
} from '../../java/source/types';
import {
  beanAttributes,
  beanSettings,
  hasScopedProxy,
  isBackgroundBean,
  scopeOf,
} from '../../java/spring/bean-settings';
import { annotatedHooks, hooksOfClass, listenedTo } from '../../java/spring/hooks';
import {
  constructorsOf,
  injectedConstructor,
  injectionPoint,
  type InjectionPoint,
} from '../../java/spring/injection';
import { orderValue } from '../../java/spring/order';
import type { Blueprint } from './bean';
import { describeReturned, isHookType } from './returned';
import { knownOrder, shapeOf } from './shape';

/** What the annotations of a class and of a `@Bean` method say alike. */
function traitsOf(
  declaration: JavaClass | JavaMethod,
): Pick<Blueprint, 'scope' | 'scopedProxy' | 'settings'> {
  const annotations = annotationsOf(declaration, scopeClass(declaration));
  return {
    scope: scopeOf(annotations),
    scopedProxy: hasScopedProxy(annotations),
    settings: beanSettings(declaration),
  };
}

function parametersOf(creator: JavaMethod, method?: JavaMethod): InjectionPoint[] {
  const site = { scope: creator.owner, bindings: [], via: 'constructor' as const, method };
  return creator.parameters.map((each) => injectionPoint(each, site));
}

function classBlueprint(declaration: JavaClass, javax: boolean): Blueprint {
  const type = typeOfClass(declaration);
  const shape = shapeOf(type, hooksOfClass(declaration), javax);
  const creator = injectedConstructor(declaration);
  const parameters = parametersOf(creator, creator);
  const declared = shape.type;
  return {
    declaration,
    creator,
    constructs: creator,
    type,
    shape,
    declared,
    parameters,
    ...traitsOf(declaration),
  };
}

/** Lombok's `@Delegate` gives a class the methods of a field. */
function hasDelegate({ fields, methods }: JavaClass): boolean {
  return [...fields, ...methods].some(({ annotations }) =>
    annotations.some(({ name }) => simpleName(name) === 'Delegate'),
  );
}

/** Whether the object has no method that the source does not show. */
function showsAllMethods({ exact, lambda }: Instance, type: Type): boolean {
  return (
    exact &&
    !lambda &&
    ancestors(type).every((each) => (each.source ? !hasDelegate(each.source) : isHookType(each)))
  );
}

/** Undefined unless the number of arguments settles it. */
function calledConstructor({ creation }: Instance, { source }: Type): JavaMethod | undefined {
  const fitting = (source ? constructorsOf(source) : []).filter(
    ({ parameters }) => parameters.length === creation?.args.length,
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

function methodBlueprint(method: JavaMethod, javax: boolean): Blueprint {
  const { owner } = method;
  const returns = resolveType(method.returns, owner);
  const { instance, type, hooks, otherTypes } = describeReturned(method, returns);
  const { settings, ...traits } = traitsOf(method);

  const { initMethod = '' } = beanAttributes(method);
  const init = type.source && methodWithoutParameters(type.source, initMethod);
  const isMissing =
    !!initMethod &&
    !init &&
    showsAllMethods(instance, type) &&
    !hooks.some(({ key }) => key === initMethod);
  if (initMethod && !isMissing) {
    const chain = [init ?? impliedMethod(owner, initMethod, method.line)];
    hooks.push({ kind: 'init-method', key: initMethod, chain, library: !init });
    settings.initMethod = initMethod;
  }

  const shape = shapeOf(type, hooks, javax, otherTypes);
  const returnHooks = returns.source ? annotatedHooks(returns.source) : [];
  const declared = type === returns ? shape.type : shapeOf(returns, returnHooks, javax).type;
  shape.type.supertypes = [...new Set([...shape.type.supertypes!, ...declared.supertypes!])];
  shape.type.listensTo ??= listenedTo(returns);
  const order = knownOrder(orderValue(findAnnotation(method, owner, 'Order')));
  return {
    declaration: method,
    creator: method,
    constructs: calledConstructor(instance, type),
    type,
    shape,
    declared,
    parameters: parametersOf(method),
    ...traits,
    background: isBackgroundBean(method),
    missingInitMethod: isMissing ? initMethod : undefined,
    settings: {
      ...settings,
      destroyMethod: '',
      factory: { method: method.name, static: has(method, 'static'), order },
    },
  };
}

/** Applications that share a class share its blueprint, unless their versions differ on javax. */
const blueprints = [false, true].map((javax) =>
  memo((declaration: JavaClass | JavaMethod) =>
    'owner' in declaration
      ? methodBlueprint(declaration, javax)
      : classBlueprint(declaration, javax),
  ),
);

export function blueprintOf(declaration: JavaClass | JavaMethod, javax: boolean): Blueprint {
  return blueprints[Number(javax)](declaration);
}
