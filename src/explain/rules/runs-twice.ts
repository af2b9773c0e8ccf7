import { append, memo } from '../../java/memo';
import { findOnAny } from '../../java/source/annotations';
import { placeOf, type JavaMethod } from '../../java/source/model';
import type { Bean } from '../beans/bean';
import { isCalledTwice } from '../beans/refresh-scope';
import { callsNamed } from '../order/start-calls';
import { frameOf, sitesOf } from '../reach/frames';
import type { Invocation, Timeline } from '../reach/timeline';
import { at } from '../wording';
import { callerName, finding, nameOf, type Fault } from './finding';
import { settingOf } from './switches';

/** A listener whose work is under a condition probably checks the context, or a flag. */
function isUnconditional({ frame }: Invocation): boolean {
  const sites = sitesOf(frame);
  const looksAtContext = sites.some(({ call }) =>
    /^(getParent|getApplicationContext|compareAndSet)$/.test(call?.name ?? ''),
  );
  return (
    sites.length > 0 &&
    !(sites.some(({ visit }) => visit.guarded) && looksAtContext) &&
    !sites.at(-1)!.visit.guarded
  );
}

/** A listener that SpringApplication is given, and that is a bean as well. */
function registeredTwice({ invocations, graph }: Timeline): Fault[] {
  const heard = new Set(invocations.filter(({ bean }) => !bean.outside).map(({ frame }) => frame));
  return invocations.flatMap((invocation) => {
    const { bean, frame } = invocation;
    const twin =
      bean.outside && heard.has(frame) && bean.type.source && graph.soleBeanOf(bean.type.source);
    if (!twin || !isUnconditional(invocation)) return [];
    return finding('runs-twice', placeOf(frame.method), {
      severity: 'warning',
      message: `${nameOf(frame.method)} runs twice: its class is the bean ${twin.name}, and SpringApplication is given another instance, in spring.factories or in main().`,
      fix: 'Register it in one way only.',
    });
  });
}

/** A method that configures its object makes a different bean on purpose. */
function callsSetter(method: JavaMethod): boolean {
  return sitesOf(frameOf(method)).some(({ call }) => /^set[A-Z]/.test(call?.name ?? ''));
}

/** A component that a `@Bean` method makes again, under another name. */
function definedTwice({ prediction: { traced } }: Timeline): Fault[] {
  const beansByMethod = new Map<JavaMethod, Bean[]>();
  for (const { bean, hook } of traced) {
    const counts = hook && !hook.library && !bean!.outside && !bean!.conditional && !bean!.scope;
    if (counts) append(beansByMethod, hook.chain[0], bean!);
  }
  return [...beansByMethod].flatMap(([method, beans]) => {
    const made = beans.filter(
      ({ owner, creator }) => owner && !creator.parameters.length && !callsSetter(creator),
    );
    const components = new Map(
      beans.filter(({ owner }) => !owner).map((bean) => [bean.type.source, bean]),
    );
    return made.flatMap((copy) => {
      const component = components.get(copy.type.source);
      if (!component || component.name === copy.name) return [];
      return finding('runs-twice', placeOf(copy.creator), {
        severity: 'warning',
        message: `${nameOf(method)} runs twice: its class is the component ${component.name}, and this method makes a second bean of it, ${copy.name}.`,
        fix: 'Remove the annotation on the class, or this method.',
        guide: '/docs/troubleshooting/runs-twice#two-beans-of-one-class',
      });
    });
  });
}

/** A runner or an ApplicationListener with `@RefreshScope`. */
function calledThroughProxy({ prediction: { traced } }: Timeline): Fault[] {
  const beansByHook = new Map(
    traced.flatMap(({ bean, hook }) => (hook && isCalledTwice(bean!, hook) ? [[hook, bean!]] : [])),
  );
  return [...beansByHook].map(([{ chain }, { name }]) =>
    finding('runs-twice', placeOf(chain[0]), {
      severity: 'warning',
      message: `${nameOf(chain[0])} runs twice: ${name} has refresh scope, and Spring calls both the bean and its proxy.`,
      fix: 'Move the hook to a singleton bean, and inject this one there.',
    }),
  );
}

/** What gives the application a child context that its own `main` does not describe. */
const otherChildContext = memo(({ prediction: { application } }: Timeline): string | undefined => {
  const management = settingOf(application, 'management.server.port');
  const isSeparate =
    management &&
    management !== '-1' &&
    management !== (settingOf(application, 'server.port') ?? '8080');
  if (isSeparate && application.web !== 'none' && application.hasDependency(/actuator$/) === 'yes')
    return 'that management.server.port adds';
  const { main } = application.launch;
  const [call] = callsNamed(main ? [main] : [], 'setParent').filter(({ on }) =>
    [...(on ?? [])].some((key) => key.endsWith('ApplicationContext')),
  );
  return call && `that is made at ${at(call)}`;
});

/** A listener also hears the events of child contexts. */
function heardAgain(timeline: Timeline): Fault[] {
  const calls = new Map<Bean, Invocation[]>();
  return timeline.invocations.flatMap((invocation) => {
    const { bean, hook, step } = invocation;
    const event = step.kind === 'hook' ? step.event : undefined;
    const isSpecific = hook?.events?.every((key) =>
      /^(ContextRefreshed|Application(Started|Ready))Event$/.test(key),
    );
    if (
      !event ||
      !isSpecific ||
      bean.outside ||
      isCalledTwice(bean, hook!) ||
      findOnAny(hook!.chain, 'EventListener')?.attribute('condition')
    )
      return [];
    const isRepeat = calls
      .get(bean)
      ?.some((each) => each.hook === hook && each.step.stage === step.stage);
    append(calls, bean, invocation);
    if (!isUnconditional(invocation)) return [];
    const child = isRepeat
      ? 'that main() builds'
      : event === 'ContextRefreshedEvent' && otherChildContext(timeline);
    if (!child) return [];
    return finding('runs-twice', placeOf(hook!.chain[0]), {
      severity: 'warning',
      message: `${callerName(invocation)} runs twice: it also hears ${event} from the child context ${child}.`,
      fix: "Use a runner, or return unless the event's context is the bean's own.",
    });
  });
}

export function runsTwice(timeline: Timeline): Fault[] {
  return [
    ...registeredTwice(timeline),
    ...definedTwice(timeline),
    ...calledThroughProxy(timeline),
    ...heardAgain(timeline),
  ];
}
