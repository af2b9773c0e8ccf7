import { isA, type Bean } from '../beans/bean';
import type { BeanFactory } from '../beans/bean-factory';
import { invoke } from '../beans/invocation';
import { groupByRank, inAnyOrder, rankOf } from '../beans/order';
import { IllegalStateException, isChecked, worded } from '../process/exceptions';
import { wrapFailure, type Task } from '../process/task';
import type { Call } from '../trace';
import type { ApplicationArguments } from './arguments';

/** A bean of both kinds is called twice in a row, in this order. */
const KINDS = [
  ['ApplicationRunner', 'application-runner'],
  ['CommandLineRunner', 'command-line-runner'],
] as const;

function callsOf({ name, type }: Bean): Call[] {
  const kinds = KINDS.filter(([kind]) => isA(type, kind));
  return kinds.map(([, hook]) => ({ hook, bean: name, method: 'run' }));
}

/** SpringApplication#callRunners: both kinds in one list, with ties in no promised order. */
export function* callRunners(factory: BeanFactory, args: ApplicationArguments): Task {
  function* callRunner(bean: Bean): Task {
    for (const call of callsOf(bean)) {
      const given = call.hook === 'application-runner' ? args : args.getSourceArgs();
      const [kind] = KINDS.find(([, hook]) => hook === call.hook)!;
      yield* wrapFailure(invoke(bean, { ...call, args: [given] }), (error) =>
        isChecked(error)
          ? worded(new IllegalStateException('A runner threw', error), `Failed to execute ${kind}`)
          : error,
      );
    }
  }
  const definitions = factory.registry.ofType(...KINDS.map(([kind]) => kind));
  const runners = yield* factory.getAll(definitions, 'every runner exists before the first runs');
  for (const tied of groupByRank(runners, (bean) => rankOf(bean, true))) {
    yield* inAnyOrder(tied, (bean) => callsOf(bean)[0], callRunner);
  }
}
