import { findOnAny } from '../../java/source/annotations';
import { isConcrete, type JavaClass } from '../../java/source/model';
import { sourceAncestors } from '../../java/source/types';
import type { MissingDependency } from '../order/wiring-faults';
import type { Application } from '../project/application';
import type { Sources } from '../project/sources';
import type { Timeline } from '../reach/timeline';
import { listed } from '../wording';
import { classesMentioning } from './class-uses';
import { errorIf, finding, type Diagnostic, type Fault } from './finding';
import { failureToCreate } from './stops';
import { definesBeansInCode, mayBeImplementedByLibrary, mayGenerateBeans } from './unseen-beans';
import { whyNoBean, type Absence } from './why-no-bean';

/** The class itself, or those that implement it. */
function classesFor(wanted: JavaClass, sources: Sources): JavaClass[] {
  const found = new Set([wanted]);
  for (const type of found) {
    for (const each of classesMentioning(type, sources))
      if (sourceAncestors(each).includes(type)) found.add(each);
  }
  return [...found].filter(isConcrete);
}

function explainAbsence(
  type: JavaClass,
  absence: Absence,
): Pick<Diagnostic, 'message' | 'fix' | 'guide'> {
  const { name, file } = type;
  if (absence.kind === 'inactive') {
    const fix = 'Set the profile or the property, or make the dependency optional.';
    return { message: `${name} is left out: ${absence.sentence}`, fix };
  }
  if (absence.kind === 'not-scanned') {
    const message = `No component scan takes in ${name}, in the package ${file.packageName || 'without a name'}.`;
    const fix = "Move the class below the main class's package, or @Import it.";
    return { message, fix, guide: '/docs/troubleshooting/missing-bean#not-scanned' };
  }
  const fix = `Mark ${name} @Component, or return it from a @Bean method.`;
  return { message: `${name} is no component, and no @Bean method returns it.`, fix };
}

/** A project's profile, and the settings that were not read, are often given at deployment. */
function mayBeActiveWhenDeployed(classes: JavaClass[], application: Application): boolean {
  const { hasBuild, allSettingsRead, settings } = application;
  const awaitsProfile = !settings.profiles.active.length && !!findOnAny(classes, 'Profile');
  return hasBuild && (!allSettingsRead || awaitsProfile);
}

function missing(
  { bean, point }: MissingDependency,
  timeline: Timeline,
  sources: Sources,
): Fault | [] {
  const { prediction, graph } = timeline;
  const { complete, launch, hasBuild } = prediction.application;
  const wanted = point.wanted.source!;
  if (point.loose || mayBeImplementedByLibrary(wanted)) return [];
  const cause = `${bean.name} needs a bean of type ${wanted.name}, and there is none`;
  const stop = failureToCreate(bean, point.via, cause, timeline);
  const isSure = !!stop?.certain && complete && !definesBeansInCode(prediction);

  const others = graph.ofType(point.wanted.key);
  if (others.length) {
    if (!point.qualifier || point.wanted.args.length || !isSure) return [];
    return finding('missing-bean', point, {
      severity: 'warning',
      message: `${bean.name} needs the ${wanted.name} that is named ${point.qualifier}, but there is only ${listed(others.map(({ name }) => name))}.`,
      fix: 'Correct the qualifier, or the name of the bean.',
      stop,
    });
  }
  const classes = classesFor(wanted, sources);
  const absences = classes.map((type) => whyNoBean(type, sources, [prediction]));
  if (!classes.length) {
    if (!isSure || mayGenerateBeans(prediction)) return [];
    const message = `${cause}. No class in the source implements it.`;
    const fix = `Implement ${wanted.name} in a @Component, or make the dependency optional.`;
    return finding('missing-bean', point, { severity: 'warning', message, fix, stop });
  }
  if (absences.some(({ kind }) => kind === 'may-be-registered')) return [];
  const inactive = absences.findIndex(({ kind }) => kind === 'inactive');
  const shown = Math.max(inactive, 0);
  const { message, fix, guide } = explainAbsence(classes[shown], absences[shown]);
  // A bean under a condition may not be created at all.
  const isDoubtful =
    bean.conditional ||
    (hasBuild && !complete) ||
    (inactive >= 0 && mayBeActiveWhenDeployed(classes, prediction.application)) ||
    (!!launch.main && definesBeansInCode(prediction) && absences[shown].kind !== 'no-component');
  return finding('missing-bean', point, {
    severity: isDoubtful ? 'note' : errorIf(isSure && inactive < 0 && wanted.kind !== 'interface'),
    message: `${cause}${complete ? '' : ' in the source that was read'}. ${message}`,
    fix,
    guide,
    stop,
  });
}

export function missingBean(timeline: Timeline, sources: Sources): Fault[] {
  const { faults } = timeline.prediction;
  // One change supplies the bean to all that need it.
  const firstOfEachType = new Map<string, Fault>();
  for (const each of faults.missing) {
    const key = `${each.point.wanted.key} ${each.point.qualifier} ${each.bean.conditional}`;
    const [fault] = firstOfEachType.has(key) ? [] : [missing(each, timeline, sources)].flat();
    if (fault) firstOfEachType.set(key, fault);
  }
  return [...firstOfEachType.values()];
}
