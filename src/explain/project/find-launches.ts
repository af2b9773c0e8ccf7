import { findAnnotation } from '../../java/source/annotations';
import { isConcrete, placeOf, type JavaClass } from '../../java/source/model';
import type { Unread } from '../report';
import { listed } from '../wording';
import { InputError } from './input';
import { newLaunch, type Launch } from './launch';
import { followMain } from './main-method';

function launchesByMain(classes: JavaClass[], unread: Unread[]): Launch[] {
  const mainMethods = classes.flatMap(({ methods, file }) =>
    methods.filter(({ name }) => name === 'main' && file.text.includes('SpringApplication')),
  );
  return mainMethods.flatMap((method) => {
    const launch = followMain(method);
    if (launch.main) return launch;
    if (launch.librarySources.length) {
      const started = listed(launch.librarySources);
      const reason = `${method.owner.name} has no order: the source does not have ${started}, which it starts.`;
      unread.push({ ...placeOf(method), reason });
    }
    return [];
  });
}

/** One for each class that starts an application or is marked as one. */
export function findLaunches(classes: JavaClass[], unread: Unread[]): Launch[] {
  const launches = launchesByMain(classes, unread);
  const launched = new Set(launches.flatMap(({ contexts }) => contexts.flatMap((c) => c.sources)));
  for (const type of classes) {
    if (launched.has(type) || !isConcrete(type)) continue;
    if (!findAnnotation(type, type, 'SpringBootApplication')) continue;
    const launch = newLaunch(type);
    if (type.methods.some(({ name }) => name === 'main')) launch.ignored.push('main');
    launches.push(launch);
  }
  return launches.filter(({ main }, at) => launches.findIndex((each) => each.main === main) === at);
}

/** Those to explain: the one whose main class is named, or else all. */
export function chooseLaunches(launches: Launch[], mainClass?: string): Launch[] {
  if (!mainClass) return launches.length ? launches : [newLaunch()];
  const nameOf = ({ main }: Launch): string => main!.binaryName;
  const exact = launches.filter((each) => nameOf(each) === mainClass);
  const chosen = exact.length ? exact : launches.filter(({ main }) => main!.name === mainClass);
  const names = [...new Set((chosen.length ? chosen : launches).map(nameOf))];
  if (chosen.length && names.length === 1) return chosen;
  const problem = chosen.length
    ? `Several applications are named ${mainClass}.`
    : `No application has the main class ${mainClass}.`;
  const known = names.length
    ? `Choose one of: ${names.join(', ')}.`
    : 'The source has no main class.';
  throw new InputError(`${problem} ${known}`);
}
