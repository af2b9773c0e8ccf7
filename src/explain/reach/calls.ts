import { memo } from '../../java/memo';
import type { Target } from '../../java/source/expression-types';
import { instanceOf } from '../../java/source/instances';
import { has, type JavaClass } from '../../java/source/model';
import { asCall, asCreation, isLambda, type Syntax } from '../../java/source/syntax';
import { declarationsOf, resolveType } from '../../java/source/types';
import { isAsync } from '../../java/spring/hooks';
import { frameOf, isCallOn, sitesOf, type Frame, type Site } from './frames';
import { constructionCode, constructorFor } from './targets';
import { originOf } from './values';

/** An edge of the call graph: the site runs the frame, on the same thread, before it goes on. */
export interface Call {
  site: Site;
  frame: Frame;
  /**
   * `own` is a method of `this`, and `callback` a lambda that is run at once. `object` is a method
   * of another object, for which a subclass or a proxy may do something else.
   */
  kind: 'own' | 'callback' | 'static' | 'constructor' | 'object';
}

/** The class of the one bean of a type, if there is just one. */
export type BeanClassOf = (type: JavaClass) => JavaClass | undefined;

export function leavesThread({ chain, direct }: Target): boolean {
  return !direct && isAsync({ chain }) && !has(chain[0], 'static');
}

const RUNS_AT_ONCE =
  /^(ifPresent(OrElse)?|orElseGet|compute(IfAbsent|IfPresent)?|removeIf|forEachOrdered|(any|all|none)Match)$/;

function startsFromStream(receiver?: Syntax): boolean {
  const call = receiver && asCall(receiver);
  return !!call && (/^(stream|ofNullable)$/.test(call.name) || startsFromStream(call.receiver));
}

/** Whether the method that is called runs its argument before it returns. */
function runsArgument(site: Site, position: number): boolean {
  const { call, target } = site;
  if (target) {
    const [callee] = target.chain;
    const parameter = callee.parameters[position]?.name;
    const sites = sitesOf(frameOf(callee, target.self));
    return !!parameter && sites.some((each) => each.call?.receiver?.text === parameter);
  }
  return (
    RUNS_AT_ONCE.test(call!.name) ||
    (/^(map|flatMap|filter|peek)$/.test(call!.name) && startsFromStream(call!.receiver)) ||
    (call!.name.startsWith('execute') &&
      isCallOn(site, /^(Transaction|Retry)(Template|Operations)$/))
  );
}

const callbacksAt = memo((site: Site): Call[] =>
  site.call!.args.flatMap((arg, position): Call | [] => {
    if (!isLambda(arg) || arg === site.visit.node || !runsArgument(site, position)) return [];
    const { method, self } = site.frame;
    return { site, frame: frameOf(instanceOf(arg, method).lambda!, self), kind: 'callback' };
  }),
);

function constructorsAt(site: Site): Call[] {
  const creation = asCreation(site.visit.node);
  const { method } = site.frame;
  const type = creation && resolveType(creation.type, method.owner).source;
  if (!type) return [];
  const code = constructionCode(type, constructorFor(type, creation.args, method));
  return code.map((each) => ({ site, frame: frameOf(each, type), kind: 'constructor' }));
}

/** The frame that a call on another object runs: that of the object's own class, where it is known. */
export function dispatch(site: Site, beanClassOf: BeanClassOf): Frame {
  const { chain, self } = site.target!;
  const { receiver } = site.call!;
  const origin = receiver && !chain[0].body ? originOf(receiver, site.frame) : undefined;
  const creation = origin && asCreation(origin.node);
  const made = creation && resolveType(creation.type, origin.frame.method.owner).source;
  const actual = made || beanClassOf(self) || self;
  return frameOf(actual === self ? chain[0] : declarationsOf(actual, chain[0])[0], actual);
}

function methodAt(site: Site, beanClassOf: BeanClassOf): Call[] {
  const { chain, self, direct } = site.target!;
  const [method] = chain;
  if (has(method, 'static')) return [{ site, frame: frameOf(method), kind: 'static' }];
  if (direct) return [{ site, frame: frameOf(method, self), kind: 'own' }];
  const frame = dispatch(site, beanClassOf);
  const isOverriddenAsAsync = frame.method !== method && isAsync({ chain: [frame.method] });
  return isOverriddenAsAsync ? [] : [{ site, frame, kind: 'object' }];
}

/** What a site runs on its own thread. */
export function callsAt(site: Site, beanClassOf: BeanClassOf): Call[] {
  if (!site.call) return constructorsAt(site);
  if (site.target && leavesThread(site.target)) return [];
  const calls = site.target ? methodAt(site, beanClassOf) : [];
  return site.call.args.some(isLambda) ? [...callbacksAt(site), ...calls] : calls;
}
