import { memo } from '../../java/memo';
import { isConcrete, type JavaClass } from '../../java/source/model';
import { typeOfClass } from '../../java/source/types';
import { keysOf, type Hook } from '../../java/spring/hooks';
import type { Prediction } from '../order/prediction';
import { callsNamed, type NamedCall } from '../order/start-calls';
import type { Application } from '../project/application';
import type { Sources } from '../project/sources';
import { at } from '../wording';
import { classesMentioning, usesOfClass } from './class-uses';
import { nameOf, warningIf } from './finding';
import { isBesideMain, isMeantToRun, onlyAsserts } from './meant-to-run';
import type { Explanation } from './silent-hooks';
import { whyNoBean } from './why-no-bean';

const NOT_CHOSEN = 'It is no bean of the chosen application, and may be one of another.';

export const visibleClasses = memo(({ classpath }: Application) => new Set(classpath.flat()));

const startCalls = memo(({ classes }: Sources) => callsNamed(classes, 'start'));

/** A call that may reach the hook: on its class, or on something that it extends. */
function callByHand(type: JavaClass, hook: Hook, sources: Sources): NamedCall | undefined {
  const keys = keysOf(typeOfClass(type));
  const reaches = ({ on, method }: NamedCall): boolean =>
    !!on && keys.has([...on][0]) && !hook.chain.includes(method);
  const near = callsNamed(classesMentioning(type, sources), hook.chain[0].name).find(reaches);
  if (near || hook.key !== 'start') return near;
  // Code that starts an object through an interface need not name its class.
  const isMade = usesOfClass(type, sources).some(({ kind }) => kind === 'creation');
  const calls = isMade ? startCalls(sources) : [];
  return calls.find(reaches) ?? calls.find(({ on }) => !on);
}

/** Why Spring does not call a hook of a class that no application has as a bean. */
export function whyNotCalled(
  type: JavaClass,
  hook: Hook,
  sources: Sources,
  predictions: Prediction[],
): Explanation {
  const { name, file, line } = type;
  if (!isConcrete(type)) return `No bean extends ${name}.`;
  const seeing = predictions.filter(({ application }) => visibleClasses(application).has(type));
  const { othersAreLeftOut } = predictions[0].application;
  if (!seeing.length)
    return othersAreLeftOut ? NOT_CHOSEN : 'No application in the source depends on its module.';
  const absence = whyNoBean(type, sources, seeing);
  if ('sentence' in absence) return absence.sentence;
  if (absence.kind === 'not-scanned' && othersAreLeftOut) return NOT_CHOSEN;
  if (/^(Dummy|Fake|Mock|Stub)[A-Z]/.test(name))
    return 'It is no bean, and is named as a stand-in for tests.';
  const call = callByHand(type, hook, sources);
  if (call) return `It is no bean, and is called by hand, as may happen at ${at(call)}.`;

  const [method] = hook.chain;
  const place = method.owner === type ? undefined : { file: file.path, line };
  if (absence.kind === 'not-scanned') {
    const message = `${nameOf(method)} never runs: no component scan takes in ${name}, in the package ${file.packageName || 'without a name'}.`;
    const fix = "Move the class below the main class's package, or @Import it.";
    // An application often takes only a part of a module that it shares with others.
    const isOwn = seeing.some(({ application }) => isBesideMain(type, application));
    return { severity: warningIf(isOwn), message, fix, place };
  }
  if (absence.isCreatedByHand && onlyAsserts(method))
    return 'It is made with new, and the method only checks its fields.';
  const scope = seeing.every(({ application }) => application.complete)
    ? ''
    : ' in the source that was read';
  const byHand = absence.isCreatedByHand
    ? ' Spring does not see an object that is made with new.'
    : '';
  return {
    severity: warningIf(isMeantToRun(type, hook, sources, seeing)),
    message: `${nameOf(method)} never runs: ${name} is not a bean${scope}.${byHand}`,
    fix: 'Mark the class @Component, or return it from a @Bean method.',
    place,
  };
}
