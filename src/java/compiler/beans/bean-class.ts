import { has } from '../../source/model';
import { sourceAncestors } from '../../source/types';
import type { TypeDescription } from '../../vm/program';
import { refuse } from '../problem';
import { libraryType } from '../symbols/library-symbols';
import { inherits } from '../types/supertypes';
import { adviceOf } from './advice';
import { knownOrder } from './attributes';
import { whereIs } from './declarations';
import { needsClassProxy } from './interface-proxies';
import { listenersOf } from './listeners';
import { declaredMembers } from './members';
import type { ReflectedClass } from './reflected-class';
import type { Routes } from './routes';
import { scheduledMethod } from './scheduled';
import { listenedTo, nameOfClass, namesOfSupertypes } from './types';

/** Refuses a class that Spring would treat in a way that the model does not. */
function checkClass(reflected: ReflectedClass, type: TypeDescription): void {
  const { symbol, declarations } = reflected;
  const where = symbol.source!.node;
  const isA = (name: string): boolean => inherits(symbol, libraryType(name).symbol);
  if (isA('Throwable') && isA('ExitCodeGenerator')) refuse(where, 'An exception with an exit code');
  const isProxied = [type.async, type.caches, type.transactions].some(
    (each) => Object.keys(each!).length,
  );
  const unreachable = ['EventListener', 'Scheduled']
    .flatMap((key) => reflected.annotated(key))
    .find((method) => has(method, 'private') || has(method, 'final'));
  if (unreachable && isProxied)
    refuse(
      whereIs(unreachable),
      'A private or final listener or scheduled method in a bean that has a proxy',
    );
  const heard = type.eventListeners!.flatMap(({ events }) => events);
  if (isA('ApplicationListener')) heard.push(type.listensTo ?? 'ApplicationEvent');
  if (declarations.sendsRequests && heard.some((name) => /^(ApplicationEvent|Object)$/.test(name)))
    refuse(
      where,
      'Sending a request while a listener hears every event',
      "A request's own event is not modelled.",
    );
}

/** What Spring learns about one class by reflection. */
export function describeType(reflected: ReflectedClass, routes: Routes): TypeDescription {
  const { symbol, self, leaf } = reflected;
  const type: TypeDescription = {
    name: nameOfClass(symbol),
    supertypes: namesOfSupertypes(self),
    hierarchy: reflected
      .superclasses()
      .reverse()
      .map((level) => declaredMembers(level, reflected)),
    order: leaf && knownOrder(sourceAncestors(leaf)),
    listensTo: listenedTo(self, symbol.source!.node),
    ...listenersOf(reflected),
    scheduled: reflected.annotated('Scheduled').map((method) => scheduledMethod(method, reflected)),
    routes: routes.describe(reflected),
    ...adviceOf(reflected),
    sources: reflected.sources(),
  };
  checkClass(reflected, type);
  return { ...type, needsClassProxy: needsClassProxy(reflected, type) };
}
