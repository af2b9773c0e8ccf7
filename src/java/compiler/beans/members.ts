import type { DeclaredMembers } from '../../../runtime/beans/definitions';
import { findAnnotation, isJavax } from '../../source/annotations';
import type { JavaClass } from '../../source/model';
import { localMethods } from '../../spring/hooks';
import { injectedFields, injectedMethods } from '../../spring/injection';
import { fieldOf } from '../types/members';
import { asSuper } from '../types/supertypes';
import type { ReflectedClass } from './reflected-class';

/** What Spring injects into a bean, and calls on it, for one class of its hierarchy. */
export function declaredMembers(level: JavaClass, reflected: ReflectedClass): DeclaredMembers {
  const { self, leaf, declarations, points } = reflected;
  const site = asSuper(self, declarations.classSymbol(level))!;
  const callbacks = (annotation: string) =>
    localMethods(level).flatMap((method) => {
      const mark = findAnnotation(method, method.owner, annotation);
      return mark
        ? { method: reflected.callback(method, annotation), javax: isJavax(mark, method.owner) }
        : [];
    });
  return {
    fields: injectedFields(level).map((variable) => {
      const { field, type } = fieldOf(site, variable.name)!;
      return { field: field.key, dependency: points.describe(variable, type, level) };
    }),
    setters: injectedMethods(level, leaf!).map((method) => {
      const symbol = declarations.methodSymbol(method);
      const types = reflected.parameterTypes(symbol);
      return {
        method: symbol.key,
        parameters: method.parameters.map((each, at) =>
          points.describe(each, types[at], method.owner, method),
        ),
      };
    }),
    postConstruct: callbacks('PostConstruct'),
    preDestroy: callbacks('PreDestroy'),
  };
}
