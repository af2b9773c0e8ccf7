import { placeOf } from '../../java/source/model';
import { isOfType, type Bean } from '../beans/bean';
import { scheduledMethods } from '../reach/callbacks';
import { carrierOf } from '../reach/carriers';
import { frameOf, sitesOf } from '../reach/frames';
import { TASK_STARTS } from '../reach/tasks';
import type { Timeline } from '../reach/timeline';
import { WAITS } from '../reach/waits';
import { finding, nameOf, type Fault } from './finding';
import { enables, settingOf, sitesInMain } from './switches';

function makesDaemons({ creator }: Bean): boolean {
  return sitesOf(frameOf(creator)).some(
    ({ call }) =>
      /^set(Daemon|VirtualThreads)$/.test(call?.name ?? '') && call!.args[0]?.text === 'true',
  );
}

/** Which kind of daemon threads the scheduler has, if it has no others. */
function daemonScheduler({ prediction: { application, beans } }: Timeline): string | undefined {
  const own = beans.filter(
    (bean) => isOfType(bean, 'TaskScheduler') || isOfType(bean, 'ScheduledExecutorService'),
  );
  if (own.length) return own.every(makesDaemons) ? 'daemon threads' : undefined;
  const isVirtual = settingOf(application, 'spring.threads.virtual.enabled') === 'true';
  return isVirtual ? 'virtual threads, which are daemon threads' : undefined;
}

function mayStayUp(timeline: Timeline): boolean {
  const { application } = timeline.prediction;
  return (
    settingOf(application, 'spring.main.keep-alive') === 'true' ||
    sitesInMain(application).some(({ call }) =>
      /^(setKeepAlive|await|join)$/.test(call?.name ?? ''),
    ) ||
    application.hasDependency(/kafka|amqp|rabbit|jms|artemis|activemq|quartz|grpc|pulsar/) ===
      'yes' ||
    timeline.reached(WAITS).length > 0 ||
    timeline.reached(TASK_STARTS).some((start) => !/^(daemon|spring)$/.test(carrierOf(start)))
  );
}

export function exitsAfterStart(timeline: Timeline): Fault[] {
  const { prediction } = timeline;
  const { web, webIsGuess, allSettingsRead } = prediction.application;
  if (web !== 'none' || webIsGuess || !allSettingsRead) return [];
  const [task] = [...prediction.created.keys()].flatMap(scheduledMethods);
  const threads = task && enables(prediction, 'EnableScheduling') && daemonScheduler(timeline);
  if (!threads || mayStayUp(timeline)) return [];
  return [
    finding('exits-after-start', placeOf(task.method), {
      severity: 'warning',
      message: `The process ends as soon as it has started, and ${nameOf(task.method)} with it. There is no web server, and the scheduler runs on ${threads}.`,
      fix: 'Set spring.main.keep-alive=true.',
    }),
  ];
}
