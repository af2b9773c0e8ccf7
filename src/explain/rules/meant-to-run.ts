import { findOnAny } from '../../java/source/annotations';
import { has, type JavaClass, type JavaFile, type JavaMethod } from '../../java/source/model';
import { ancestors, typeOfClass } from '../../java/source/types';
import { hooksOfClass, keysOf, type Hook } from '../../java/spring/hooks';
import { UNDERSTOOD } from '../../java/spring/spring-types';
import type { Prediction } from '../order/prediction';
import { callsNamed } from '../order/start-calls';
import type { Application } from '../project/application';
import type { Sources } from '../project/sources';
import { assignmentsTo } from '../reach/fields';
import { frameOf, sitesOf } from '../reach/frames';
import { classesMentioning, usesOfClass } from './class-uses';

// Tells a hook that its owner counts on from one in code that is left over or switched off.

const COMMENTED_OUT = /(?:\/\/|\/\*)[ \t]*@(?:Component|Service|Configuration|Repository|Bean)\b/;

/** Whether the class is in the main class's own module. Without a main class, every class is. */
export function isBesideMain(
  type: JavaClass,
  { launch: { main }, classpath }: Application,
): boolean {
  return !main || classpath.some((classes) => classes.includes(main) && classes.includes(type));
}

function hasOnly({ body }: JavaMethod, statement: RegExp): boolean {
  return !!body && body.syntax.children.every(({ text }) => statement.test(text));
}

/** Nothing is lost without such a method, as long as what it checks holds. */
export function onlyAsserts(method: JavaMethod): boolean {
  return (
    /Assert|requireNonNull/.test(method.body?.text ?? '') &&
    hasOnly(method, /^(Assert\.\w+|(Objects\.)?requireNonNull)\((this\.)?\w+\s*[,)]/)
  );
}

/** The annotation that would make a bean is in a comment, or only its import is left. */
function isSwitchedOff({ text, imports }: JavaFile): boolean {
  const isLeftOver = (name: string): boolean => imports.has(name) && !text.includes(`@${name}`);
  return COMMENTED_OUT.test(text) || ['Component', 'Service', 'Configuration'].some(isLeftOver);
}

/** Whether other code calls one of the object's methods that the hook would have called. */
function isDoneByHand(type: JavaClass, method: JavaMethod, others: JavaClass[]): boolean {
  const keys = keysOf(typeOfClass(type));
  return sitesOf(frameOf(method, type)).some(
    ({ call, target }) =>
      target?.direct &&
      target.chain[0].returns === 'void' &&
      callsNamed(others, call!.name).some(({ on }) => on && keys.has([...on][0])),
  );
}

function setsStaticField(method: JavaMethod): boolean {
  return method.owner.fields.some(
    (field) => has(field, 'static') && assignmentsTo(field).some((each) => each.method === method),
  );
}

/** Whether the class has nothing to offer but its hooks. */
function isOnlyForHooks(type: JavaClass): boolean {
  const hooks = hooksOfClass(type).map(({ chain }) => chain[0]);
  const isHelper = (method: JavaMethod): boolean =>
    has(method, 'private') || /^(set[A-Z]|getOrder$)/.test(method.name);
  return (
    ancestors(typeOfClass(type)).every(
      ({ key, source }) => source === type || UNDERSTOOD.test(key),
    ) && type.methods.every((method) => hooks.includes(method) || isHelper(method))
  );
}

/** For a hook of a class that is no bean of the applications that see it. */
export function isMeantToRun(
  type: JavaClass,
  { chain: [method] }: Hook,
  sources: Sources,
  seeing: Prediction[],
): boolean {
  const onlyLogs = hasOnly(method, /^(log|logger)\.\w+\(/i);
  if (onlyLogs || isSwitchedOff(type.file) || findOnAny([type], 'Deprecated')) return false;
  const others = classesMentioning(type, sources).filter(({ file }) => file !== type.file);
  const creations = usesOfClass(type, sources).filter(({ kind }) => kind === 'creation');
  if (creations.length) {
    const makers = creations.map(({ owner }) => owner);
    return makers.some(({ file }) => !isSwitchedOff(file)) && !isDoneByHand(type, method, makers);
  }
  if (others.length && setsStaticField(method)) return true;
  // Loose files were picked for a reason. A project has classes that nothing uses any more.
  return seeing.some(
    ({ application }) =>
      !application.hasBuild || (isBesideMain(type, application) && isOnlyForHooks(type)),
  );
}
