import type { JavaClass, JavaMethod } from '../../java/source/model';
import type { Type } from '../../java/source/types';
import { keysOf } from '../../java/spring/hooks';
import type { InjectionPoint } from '../../java/spring/injection';
import type { BeanClass, BeanDefinition } from '../../runtime/beans/definitions';
import type { Shape } from './shape';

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
  /** What its annotations set in its definition, such as `lazy` and `primary`. */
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

export function isOfType({ type }: Blueprint, key: string): boolean {
  return keysOf(type).has(key);
}
