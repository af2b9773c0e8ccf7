import type { Bean } from '../../../runtime/beans/bean';
import { rankOf, sortByRank } from '../../../runtime/beans/order';
import type { ApplicationContext } from '../../../runtime/context/application-context';
import { contextBehind } from '../../../runtime/context/context';
import { Publication } from '../../../runtime/context/publication';
import { run } from '../../../runtime/process/run';
import { call, type Calling } from '../../vm/calls';
import { allocate, isInstance } from '../../vm/class-loader';
import { ABSTRACT, declare, type Value } from '../../vm/library-classes';
import { unsupported } from '../../vm/process';
import { caught } from '../../vm/throwables';

function* firstExitCode(generators: Value[]): Calling<number> {
  try {
    for (const generator of generators) {
      const code = yield call(generator, 'getExitCode()');
      if (code) return code;
    }
    return 0;
  } catch (error) {
    run.recordError(caught(error), 'Boot prints it, and the exit code is 1');
    return 1;
  }
}

/** SpringApplication#exit */
export function* exitCodeOf(facade: ApplicationContext, given: Value[]): Calling<number> {
  const context = contextBehind(facade);
  if (!context.active) unsupported('SpringApplication.exit on a closed context');
  if (given.some((each) => isInstance(each, 'Ordered')))
    unsupported('An Ordered generator that is no bean');
  const definitions = context.factory.registry.ofType('ExitCodeGenerator');
  const beans: Bean[] = yield context.factory.getAll(definitions, 'it gives an exit code');
  const ranked = [
    ...given.map((generator) => ({ generator, rank: undefined })),
    ...beans.map((bean) => ({ generator: bean.exposed, rank: rankOf(bean) })),
  ];
  const code = yield firstExitCode(
    sortByRank(ranked, ({ rank }) => rank).map(({ generator }) => generator),
  );
  // Like Boot's other minor events, this one is no step.
  if (code)
    yield context.events.publish(
      new Publication(allocate('ExitCodeEvent', { source: facade, code }), true),
    );
  yield call(facade, 'close()');
  return code;
}

declare('org.springframework.boot', 'interface ExitCodeGenerator', {
  'int getExitCode()': ABSTRACT,
});
declare('org.springframework.boot', 'final class ExitCodeEvent extends ApplicationEvent', {
  'int getExitCode()': (self) => self.code,
});
