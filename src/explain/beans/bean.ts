import { memo } from '../../java/memo';
import { annotationsOf, findAnnotation, type Present } from '../../java/source/annotations';
import { targetOf, visitsOf } from '../../java/source/bodies';
import {
  has,
  impliedMethod,
  scopeClass,
  type JavaClass,
  type JavaMethod,
} from '../../java/source/model';
import { asCall } from '../../java/source/syntax';
import {
  ancestors,
  methodWithoutParameters,
  resolveType,
  typeOfClass,
  type Type,
} from '../../java/source/types';
import {
  candidacyOf,
  hasScopedProxy,
  isBackgroundBean,
  scopeOf,
} from '../../java/spring/components';
import { annotatedHooks, hooksOfClass, keysOf, listenedTo } from '../../java/spring/hooks';
import {
  constructorsOf,
  injectedConstructor,
  injectionPoint,
  lazinessOf,
  qualifierOf,
  type InjectionPoint,
} from '../../java/spring/injection';
import { orderValue } from '../../java/spring/order';
import type { BeanClass, BeanDefinition } from '../../runtime/beans/definitions';
import { describeReturned, isHookType } from './returned';
import { known, shapeOf, type Shape } from './shape';

/** A component class or a `@Bean` method, as it is in any application that has it. */
export interface Blueprint {
  declaration: JavaClass | JavaMethod;
  /** The constructor that Spring calls, or the `@Bean` method. */
  creator: JavaMethod;
  /** The constructor of the object, where the source has it. */
  constructs?: JavaMethod;
  type: Type;
  shape: Shape;
  /** What Spring knows before the bean exists. For a `@Bean` method that is its return type. */
  declared: BeanClass;
  parameters: InjectionPoint[];
  /** The scope, unless it is singleton. */
  scope?: string;
  /** Others are given a proxy, which makes the bean on first use. */
  scopedProxy?: boolean;
  /** It is made on another thread, while the main one goes on with other beans. */
  background?: boolean;
  /** An `initMethod` that the class is known not to have. */
  missingInitMethod?: string;
  settings: Partial<BeanDefinition>;
}

/** A blueprint that one application has registered. */
export interface Bean extends Blueprint {
  /** Spring's name for it. */
  name: string;
  /** The runtime's name for it, which differs where alternatives share a name. */
  id: string;
  /** The bean that has its `@Bean` method. */
  owner?: Bean;
  conditional: boolean;
  /** The ids of those of its `@DependsOn` beans that the source has. */
  dependsOn: string[];
  /** It is a listener that is given to SpringApplication, and so no bean at all. */
  outside?: boolean;
}

function common(
  declaration: JavaClass | JavaMethod,
): Pick<Blueprint, 'scope' | 'scopedProxy' | 'settings'> {
  const owner = scopeClass(declaration);
  const find = (key: string): Present | undefined => findAnnotation(declaration, owner, key);
  const scope = scopeOf(annotationsOf(declaration, owner));
  const settings: Partial<BeanDefinition> = {
    scope: scope ? 'prototype' : undefined,
    lazy: lazinessOf(declaration, owner),
    ...candidacyOf(declaration),
    qualifier: qualifierOf(declaration, owner),
    dependsOn: find('DependsOn')
      ?.strings('value')
      .filter((name) => name !== undefined),
  };
  return { scope, scopedProxy: hasScopedProxy(annotationsOf(declaration, owner)), settings };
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
    ...common(declaration),
  };
}

function methodBlueprint(method: JavaMethod, javax: boolean): Blueprint {
  const { owner } = method;
  const returns = resolveType(method.returns, owner);
  const { instance, type, hooks, otherTypes } = describeReturned(method, returns);
  const { settings, ...traits } = common(method);

  const initMethod = String(findAnnotation(method, owner, 'Bean')!.constant('initMethod') ?? '');
  const init = type.source && methodWithoutParameters(type.source, initMethod);
  const isAllKnown =
    instance.exact &&
    !instance.lambda &&
    ancestors(type).every((each) =>
      each.source ? !each.source.file.text.includes('@Delegate') : isHookType(each),
    );
  const isMissing =
    !!initMethod && !init && isAllKnown && !hooks.some(({ key }) => key === initMethod);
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
  const order = known(orderValue(findAnnotation(method, owner, 'Order')));
  const arity = instance.creation?.args.length;
  const [constructs, rival] = type.source
    ? constructorsOf(type.source).filter(({ parameters }) => parameters.length === arity)
    : [];
  return {
    declaration: method,
    creator: method,
    constructs: rival ? undefined : constructs,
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

const MOST_HELPERS = 100;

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

/** The methods of its own class that a `@Bean` method is sure to call, through helpers too, in order. */
export const siblingCalls = memo((method: JavaMethod): string[] => {
  const entered = new Set([method]);
  const callsIn = (caller: JavaMethod): string[] =>
    visitsOf(caller).flatMap(({ node, guarded }) => {
      const call = asCall(node);
      if (!call || guarded || (call.receiver && call.receiver.type !== 'this')) return [];
      const [callee] = targetOf(call, caller, method.owner)?.chain ?? [];
      if (!callee || findAnnotation(callee, callee.owner, 'Bean'))
        return call.name === method.name ? [] : call.name;
      const isNew = entered.size < Math.min(entered.add(callee).size, MOST_HELPERS);
      return isNew ? callsIn(callee) : [];
    });
  return callsIn(method);
});

export function isOfType({ type }: Blueprint, key: string): boolean {
  return keysOf(type).has(key);
}
