import { append } from '../../java/memo';
import { isConcrete, placeOf, type JavaClass, type JavaMethod } from '../../java/source/model';
import { sourceAncestors } from '../../java/source/types';
import { beanMethodsOf } from '../../java/spring/components';
import { hooksOfClass, type Hook } from '../../java/spring/hooks';
import { isComponent } from '../../java/spring/scanning';
import { blueprintOf } from '../beans/blueprint';
import type { Prediction } from '../order/prediction';
import type { Sources } from '../project/sources';
import { SEVERITIES, type IdleHook } from '../report';
import { at } from '../wording';
import { containerInitializers } from './container-initializers';
import { finding, type Fault } from './finding';
import { whyNotCalled } from './hooks-without-bean';
import { whySilent, type Explanation } from './silent-hooks';

/** A hook, with a way to find out why it does not run. That is costly, and most hooks do run. */
type Candidate = [hook: Hook, why: () => Explanation];

function hooksOfBeans(predictions: Prediction[]): Candidate[] {
  return predictions.flatMap((prediction) =>
    prediction.beans.flatMap((bean) =>
      bean.shape.hooks.map((hook): Candidate => [hook, () => whySilent(bean, hook, prediction)]),
    ),
  );
}

/** The classes that are no bean. A superclass is accounted for by the classes that extend it. */
function otherClasses({ classes }: Sources, predictions: Prediction[]): JavaClass[] {
  const beans = predictions
    .flatMap((prediction) => prediction.beans)
    .filter(({ outside }) => !outside);
  const ofBeans = new Set(
    beans.flatMap(({ type }) => (type.source ? sourceAncestors(type.source) : [])),
  );
  const others = classes.filter((type) => !ofBeans.has(type) && type.kind !== 'annotation');
  const extended = new Set(
    others.filter(isConcrete).flatMap((type) => sourceAncestors(type).slice(1)),
  );
  return others.filter((type) => !extended.has(type) || isComponent(type));
}

function hooksOfOtherClasses(sources: Sources, predictions: Prediction[]): Candidate[] {
  return otherClasses(sources, predictions).flatMap((type) => {
    // A class that a @Bean method returns is accounted for by itself.
    const inline = beanMethodsOf(type)
      .flatMap((method) => blueprintOf(method, true).shape.hooks)
      .filter(({ chain }) => chain[0].enclosing);
    return [...hooksOfClass(type), ...inline].map((hook): Candidate => [
      hook,
      () => whyNotCalled(type, hook, sources, predictions),
    ]);
  });
}

function hooksOfInactiveMethods(predictions: Prediction[]): Candidate[] {
  const active = new Set(predictions.flatMap(({ beans }) => beans.map(({ creator }) => creator)));
  return predictions
    .flatMap(({ inactive }) => [...inactive])
    .flatMap(([declaration, why]) =>
      'owner' in declaration && !active.has(declaration)
        ? blueprintOf(declaration, true).shape.hooks.map((hook): Candidate => [hook, () => why])
        : [],
    );
}

/** A hook that is at fault in one application may be in order in another, and then it is in order. */
function mildest(explanations: Explanation[]): Explanation {
  const rank = (each: Explanation): number => {
    if (typeof each === 'object') return SEVERITIES.indexOf(each.severity);
    return each ? SEVERITIES.length : Infinity;
  };
  return explanations.reduce((best, each) => (rank(each) > rank(best) ? each : best));
}

/** Each hook method that is a step of no application, with why not. */
function silentMethods(sources: Sources, predictions: Prediction[]): [JavaMethod, Explanation][] {
  const accounted = new Set(
    predictions.flatMap(({ traced }) => traced.flatMap(({ hook }) => hook?.chain ?? [])),
  );
  const silent = new Map<JavaMethod, (() => Explanation)[]>();
  const add = ([{ chain, library }, why]: Candidate): void => {
    if (!library && !accounted.has(chain[0])) append(silent, chain[0], why);
  };
  const ofBeans = hooksOfBeans(predictions);
  ofBeans.forEach(add);
  for (const [{ chain }] of ofBeans) for (const method of chain) accounted.add(method);
  hooksOfOtherClasses(sources, predictions).forEach(add);
  hooksOfInactiveMethods(predictions).forEach(add);
  return [...silent].map(([method, reasons]) => [method, mildest(reasons.map((why) => why()))]);
}

/** Accounts for every hook of the source that is no step, as a finding or as idle. */
export function neverFires(
  sources: Sources,
  predictions: Prediction[],
): { findings: Fault[]; idle: IdleHook[] } {
  const findings = containerInitializers(sources, predictions);
  const idle: IdleHook[] = [];
  for (const [method, why] of silentMethods(sources, predictions)) {
    const isFault = typeof why === 'object';
    if (isFault) findings.push(finding('never-fires', why.place ?? placeOf(method), why));
    const reason = isFault ? why.place && `Its class is no bean: see ${at(why.place)}.` : why;
    if (reason)
      idle.push({ ...placeOf(method), class: method.owner.name, method: method.name, reason });
  }
  return { findings, idle };
}
