import { isConcrete, placeOf, type JavaClass } from '../../java/source/model';
import { methodsNamed, typeOfClass } from '../../java/source/types';
import { keysOf } from '../../java/spring/hooks';
import type { Prediction } from '../order/prediction';
import type { Sources } from '../project/sources';
import { usesOfClass } from './class-uses';
import { finding, nameOf, warningIf, type Fault } from './finding';
import { visibleClasses } from './hooks-without-bean';
import { isBesideMain } from './meant-to-run';

const CONTAINER_HOOKS = ['ServletContainerInitializer', 'WebApplicationInitializer'];

/** Only a server that a war is deployed to looks for these. Spring Boot's own does not. */
export function containerInitializers(sources: Sources, predictions: Prediction[]): Fault[] {
  const subtypes = sources.classes.filter(
    (type) => isConcrete(type) && (type.superclass || type.interfaces.length),
  );
  const isA = (type: JavaClass, key: string): boolean => keysOf(typeOfClass(type)).has(key);
  return subtypes.flatMap((type) => {
    const kind = CONTAINER_HOOKS.find((key) => isA(type, key));
    if (
      !kind ||
      isA(type, 'ServletContextInitializer') ||
      isA(type, 'SpringBootServletInitializer')
    )
      return [];
    const seeing = predictions
      .map(({ application }) => application)
      .filter((application) => application.launch.main && visibleClasses(application).has(type));
    const mayBeWar = subtypes.some(
      (each) =>
        isA(each, 'SpringBootServletInitializer') &&
        seeing.some((one) => visibleClasses(one).has(each)),
    );
    const [[method] = []] = methodsNamed(type, 'onStartup');
    const isCalled = (): boolean =>
      usesOfClass(type, sources).some(
        ({ owner, kind: use }) => owner !== type && use === 'creation',
      );
    if (!method || !seeing.length || mayBeWar || isCalled()) return [];
    return finding('never-fires', placeOf(method), {
      severity: warningIf(seeing.some((application) => isBesideMain(type, application))),
      message: `${nameOf(method)} never runs: Spring Boot's embedded server does not look for a ${kind}.`,
      fix: 'Implement ServletContextInitializer in a bean.',
      guide: '/docs/troubleshooting/never-runs#container-initializer',
    });
  });
}
