import { BOOT_VERSIONS } from '../../runtime/versions';
import { isOfType, type Bean } from '../beans/bean';
import { isInitHook, keysOf, type Hook } from '../../java/spring/hooks';
import { EARLY_EVENTS, UNDERSTOOD } from '../../java/spring/spring-types';
import type { Place } from '../../java/source/model';
import { simpleName } from '../../java/source/names';
import { ancestors } from '../../java/source/types';
import { memo } from '../../java/memo';
import type { Prediction } from '../order/prediction';
import { callsNamed, contextStarts } from '../order/start-calls';
import type { Application } from '../project/application';
import { at, listed } from '../wording';
import { errorIf, nameOf, warningIf, type Diagnostic } from './finding';
import { mayBeUsedLater } from './later-use';

/** A fault, or a reason that is none. Undefined where another rule or step speaks for the hook. */
export type Explanation = (Diagnostic & { place?: Place }) | string | undefined;

function silentListener(bean: Bean, hook: Hook, { application }: Prediction): Explanation {
  const name = nameOf(hook.chain[0]);
  const events = hook.events!;
  if (hook.annotation?.type.key === 'TransactionalEventListener')
    return 'It listens within transactions.';
  if (events.length && events.every((event) => EARLY_EVENTS.includes(event))) {
    const isMadeByHand = (): boolean =>
      application.classpath
        .flat()
        .some(({ file }) => file.text.includes(`new ${bean.type.source?.name}(`));
    return {
      severity: errorIf(!!hook.annotation || (application.complete && !isMadeByHand())),
      message: `${name} never hears ${listed(events)}: Spring Boot publishes it before any bean exists.`,
      fix: 'Register an ApplicationListener with SpringApplication.addListeners() or in META-INF/spring.factories.',
    };
  }
  if (events.includes('ContextStartedEvent') && events.length === 1) {
    const [start] = contextStarts(application);
    if (start) return `It runs when the context is started, as may happen at ${at(start)}.`;
    return {
      severity: errorIf(application.complete),
      message: `${name} never runs: ContextStartedEvent needs a call to start() on the context, which Spring Boot does not make${application.complete ? ' and neither does this source' : ', and the source that was read has none'}.`,
      fix: 'Listen for ApplicationReadyEvent or ApplicationStartedEvent.',
      guide: '/docs/hooks/context-started-event',
    };
  }
  const isStartup = events.some((event) =>
    /^(ContextRefreshed|Application(Started|Ready|))Event$/.test(event),
  );
  return isStartup ? neverCreated(bean, hook) : `It listens for ${listed(events.map(simpleName))}.`;
}

const startCalls = memo(({ classpath }: Application) => callsNamed(classpath.flat(), 'start'));

function silentLifecycle(
  bean: Bean,
  hook: Hook,
  { application, created }: Prediction,
): Explanation {
  const name = nameOf(hook.chain[0]);
  const { getterValues, hooks } = bean.shape;
  if (hooks.some((other) => other !== hook && other.key === 'start')) return undefined;
  if (getterValues.get('isAutoStartup') === false) return 'Its isAutoStartup() returns false.';
  const guide = '/docs/hooks/smart-lifecycle';
  if (getterValues.get('isRunning') === true) {
    const message = `${name} never runs: isRunning() always returns true, so Spring sees nothing to start.`;
    return {
      severity: 'warning',
      message,
      fix: 'Return a flag that start() sets and stop() clears.',
      guide,
    };
  }
  if (hook.kind === 'smart-lifecycle') return neverCreated(bean, hook);
  const keys = keysOf(bean.type);
  const calls = startCalls(application);
  const start = contextStarts(application)[0] ?? calls.find(({ on }) => on && keys.has([...on][0]));
  if (start) return `It runs when something starts it, as may happen at ${at(start)}.`;
  const isPlain = ancestors(bean.type).every(({ key, source }) => source || UNDERSTOOD.test(key));
  return {
    // A library may start the objects of its own types.
    severity: isPlain
      ? errorIf(application.complete && created.has(bean) && calls.every(({ on }) => on))
      : 'note',
    message: `${name} never runs: Spring Boot starts a SmartLifecycle, but not a plain Lifecycle.`,
    fix: 'Implement SmartLifecycle.',
    guide,
  };
}

/** For a hook that Spring finds by type, on a bean that it has not found so. */
function neverCreated(bean: Bean, hook: Hook): Diagnostic {
  const name = nameOf(hook.chain[0]);
  if (bean.scope && !bean.owner) {
    const message = `${name} never runs: Spring calls this hook on singletons, and ${bean.name} has ${bean.scope} scope.`;
    return { severity: 'warning', message, fix: 'Move the hook to a singleton bean.' };
  }
  const returned = simpleName(bean.creator.returns);
  return {
    severity: 'warning',
    message: `${name} does not run at startup: when Spring looks for this hook, ${bean.name} does not exist${bean.owner && bean.declared !== bean.shape.type ? `, and its declared type ${returned} does not show the hook` : ''}.`,
    fix: 'Make the bean an eager singleton, and declare its real class as the return type.',
  };
}

function uncreated(bean: Bean, hook: Hook, prediction: Prediction): Explanation {
  const isLazyByDefault = !bean.scope && !bean.settings.lazy && !bean.owner?.settings.lazy;
  const state = bean.scope
    ? `has ${bean.scope} scope`
    : isLazyByDefault
      ? 'is lazy, as all beans are here'
      : 'is lazy';
  if (
    isInitHook(hook) &&
    (mayBeUsedLater(bean, prediction) || (bean.scope && bean.scope !== 'prototype'))
  ) {
    return `It runs on first use, since ${bean.name} ${state}.`;
  }
  const mayBeEager = prediction.unclear || !prediction.application.allSettingsRead;
  if (isLazyByDefault && mayBeEager)
    return `${bean.name} is lazy, unless code or settings that were not read make it eager.`;
  return {
    // A prototype is there to be asked for later, often by a name or a class that is computed.
    severity: warningIf(!bean.scope),
    message: `${nameOf(hook.chain[0])} does not run at startup: ${bean.name} ${state}, and nothing asks for it${isInitHook(hook) ? '' : ' in time'}.`,
    fix: bean.scope
      ? 'Make it a singleton, or inject it where it is needed.'
      : 'Mark the bean @Lazy(false), or inject it where it is needed.',
    guide: '/docs/troubleshooting/lazy-skips-hook',
  };
}

/** Why a hook of a bean is no step of the run. */
export function whySilent(bean: Bean, hook: Hook, prediction: Prediction): Explanation {
  const { application, created, cutShort } = prediction;
  if (hook.javax && !BOOT_VERSIONS[application.boot].javaxAnnotations) return undefined;
  if (cutShort) return 'The order ends before it.';
  if (hook.events) return silentListener(bean, hook, prediction);
  if (hook.key === 'start' && !isInitHook(hook)) return silentLifecycle(bean, hook, prediction);
  const name = nameOf(hook.chain[0]);
  if (hook.kind === 'servlet-context-initializer' && application.web !== 'servlet') {
    if (application.webIsGuess)
      return 'It runs only with a servlet server, which a library may bring.';
    return {
      severity: errorIf(application.webIsStated && application.complete),
      message: `${name} never runs: the application has no servlet web server.`,
      fix: 'Use a hook that needs none, such as SmartInitializingSingleton.',
      guide: '/docs/hooks/servlet-context-initializer',
    };
  }
  const isSmart = hook.kind === 'smart-initializing-singleton';
  if (isSmart && !bean.scope) return uncreated(bean, hook, prediction);
  if (!isInitHook(hook)) return neverCreated(bean, hook);
  if (!created.has(bean)) return uncreated(bean, hook, prediction);
  if (hook.kind !== 'post-construct' || created.get(bean) !== 'post-processors') return undefined;
  const role = isOfType(bean, 'BeanFactoryPostProcessor')
    ? 'as a factory post-processor'
    : 'for a post-processor';
  return {
    severity: 'warning',
    message: `${name} never runs: ${bean.name} is created ${role}, before Spring handles @PostConstruct.`,
    fix: "Make the post-processor's @Bean method static, or implement InitializingBean.",
  };
}
