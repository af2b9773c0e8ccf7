import { placeOf, type Place } from '../../java/source/model';
import type { InjectionPoint } from '../../java/spring/injection';
import type { Bean } from '../beans/bean';
import { siblingCalls } from '../beans/sibling-calls';
import type { Prediction } from '../order/prediction';
import type { Application } from '../project/application';
import type { Timeline } from '../reach/timeline';
import { errorIf, finding, lombokFix, type Fault } from './finding';
import { failureToCreate } from './stops';
import { codeMayAllowCycles, mayAllowCyclesElsewhere, probablyAllowsCycles } from './switches';
import { mayBeImplementedByLibrary } from './unseen-beans';

/** Why one bean has to wait for another. */
interface Link extends Place {
  to: Bean;
  /** Spring can make this link after the bean is constructed, if cycles are allowed. */
  late?: boolean;
  /** A library, or code that was not given, may have a bean that Spring would inject instead. */
  contested?: boolean;
  /** What to do, if Lombok has dropped an annotation here. */
  lombokFix?: string;
}

function fits({ type, qualifier }: InjectionPoint, { shape, name, settings }: Bean): boolean {
  const isNamed = !qualifier || qualifier === name || qualifier === settings.qualifier;
  return isNamed && (shape.type.name === type || shape.type.supertypes!.includes(type));
}

function isContested(
  { wanted, name, qualifier, as }: InjectionPoint,
  from: Bean,
  to: Bean,
  { complete }: Application,
): boolean {
  const { source } = wanted;
  const isChosen = to !== from && (!!qualifier || name === to.name || !!to.settings.primary);
  // The part of an application that was given need not have every class of an interface.
  if (source?.kind === 'interface' && !as && !complete && !isChosen) return true;
  // An interface such as a Feign client or a repository gets its bean from a library.
  if (source) return source.kind === 'interface' && !as && mayBeImplementedByLibrary(source);
  // Spring prefers any other bean to one that the asking class itself declares.
  if (to.owner === from) return true;
  return !as && !qualifier && name !== to.name && !to.settings.primary;
}

/** The links that are sure to be there: none that rests on a choice which the source leaves open. */
function sureLinks(from: Bean, among: Bean[], { faults, application }: Prediction): Link[] {
  const points = [...from.parameters, ...from.shape.points].filter(
    (point) =>
      (!point.as || point.as === 'list') &&
      point.value === undefined &&
      !point.loose &&
      !faults.isAmbiguous(point),
  );
  const { creator, owner, settings } = from;
  return among.flatMap((to): Link | [] => {
    const point = points.find((each) => fits(each, to));
    if (point) {
      // A @Bean method that takes its own return type is adjusting a library's bean.
      if (to === from && !point.wanted.source) return [];
      const { file, line, via } = point;
      return {
        to,
        file,
        line,
        late: via !== 'constructor',
        lombokFix: lombokFix(point),
        contested: isContested(point, from, to, application),
      };
    }
    const calls = owner && to.owner === owner && siblingCalls(creator).includes(to.creator.name);
    const declares = owner?.shape === to.shape && !settings.factory?.static;
    return calls || declares || settings.dependsOn?.includes(to.name)
      ? { ...placeOf(creator), to }
      : [];
  });
}

/** The runtime's path has only the beans under construction, and not those waiting for `@DependsOn`. */
function linksBetween(from: Bean, to: Bean, prediction: Prediction): Link[] | undefined {
  const among = [
    to,
    ...prediction.beans.filter((bean) => bean !== to && bean.settings.dependsOn?.length),
  ];
  const paths = new Map<Bean, Link[]>([[from, []]]);
  for (const [bean, path] of paths) {
    for (const link of sureLinks(bean, among, prediction)) {
      if (link.to === to) return [...path, link];
      if (!paths.has(link.to)) paths.set(link.to, [...path, link]);
    }
  }
  return undefined;
}

/** What has to hold for the cycle to fail the start. Empty if it is certain to. */
function doubtAbout(links: Link[], application: Application): string {
  const { allowsCycles, mayAllowCycles, complete } = application;
  if (links.some(({ to }) => to.conditional)) return ', if the conditions on these beans all hold';
  if (links.some(({ contested }) => contested))
    return ', unless a library or other code supplies another bean for one of them';
  if (!application.hasBuild && links.some((link) => link.lombokFix))
    return ', unless lombok.config has the annotation copied';
  if (!links.some(({ late }) => late)) return '';
  if (allowsCycles) return ', if it comes to them in this order';

  const isForbidden =
    complete && application.allSettingsRead && !mayAllowCycles && !codeMayAllowCycles(application);
  return isForbidden ? '' : ', unless spring.main.allow-circular-references is on';
}

/** In a project, a doubt that rests on a library or on the deployment mostly turns out well. */
function probablyStarts(links: Link[], application: Application): boolean {
  const mayBeAllowed = probablyAllowsCycles(application) || mayAllowCyclesElsewhere(application);
  return (
    (mayBeAllowed && links.some(({ late }) => late)) ||
    (application.hasBuild && links.some(({ to, contested }) => to.conditional || contested))
  );
}

/** `isTangled` is whether the cycle shares a bean with one that has been reported. */
function findingFor(cycle: Bean[], isTangled: boolean, timeline: Timeline): Fault[] {
  const { prediction } = timeline;
  const parts = cycle.slice(1).map((bean, at) => linksBetween(cycle[at], bean, prediction));
  if (!parts.length || parts.includes(undefined)) return [];
  const links = parts.flatMap((part) => part!);
  const unless = doubtAbout(links, prediction.application);
  const beans = [cycle[0], ...links.map(({ to }) => to)];
  const cause = `the beans ${beans.map(({ name }) => name).join(' → ')} form a cycle`;
  const closing = links.at(-1)!;
  const via = closing.late ? 'field' : 'constructor';
  return [
    finding('circular-dependency', closing, {
      severity:
        unless && (isTangled || probablyStarts(links, prediction.application))
          ? 'note'
          : errorIf(!unless),
      message: `The beans form a cycle: ${beans.map(({ name }) => name).join(' → ')}. Spring cannot create them and the start fails${unless}.`,
      fix:
        links.find((link) => link.lombokFix)?.lombokFix ??
        'Move what they share into a bean of its own, or mark one of the injection points @Lazy.',
      stop: failureToCreate(beans.at(-2)!, via, cause, timeline),
    }),
  ];
}

export function circularDependency(timeline: Timeline): Fault[] {
  const { faults, traced } = timeline.prediction;
  const members = new Set<Bean | undefined>();
  const findings = faults.cycles.flatMap((cycle) => {
    const found = findingFor(
      cycle,
      cycle.some((bean) => members.has(bean)),
      timeline,
    );
    if (found.length) for (const bean of cycle) members.add(bean);
    return found;
  });
  for (const { bean, step } of traced) {
    const constructs = step.kind === 'hook' && step.hook === 'constructor-injection';
    if (constructs && members.has(bean)) step.remarks = [...(step.remarks ?? []), 'in a cycle'];
  }
  return findings;
}
