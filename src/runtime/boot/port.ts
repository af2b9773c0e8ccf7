import type { BeanFactory } from '../beans/bean-factory';
import { invoke } from '../beans/invocation';
import { SpringException } from '../process/exceptions';
import { perRun, run } from '../process/run';
import { during, perform, type Awaitable, type Task } from '../process/task';

export const REQUEST_THREAD = 'http';

/** `factory` has the beans that answer on the port, while it is open. */
const port = perRun((): { factory?: BeanFactory } => ({}));

export function setPort(factory: BeanFactory, open: boolean): void {
  const serving = port().factory;
  if (open && serving && serving !== factory) {
    throw new SpringException('PortInUseException', 'Another application has the port');
  }
  if (open === (serving === factory)) return;
  port().factory = open ? factory : undefined;
  // The port belongs to the process, whichever thread happens to change it.
  run.record({ kind: 'port', open }, { thread: 'main' });
}

function* serve(path: string): Task<string> {
  const { factory } = port();
  if (!factory) return 'connection refused';
  for (const { name, type } of factory.registry.definitions.values()) {
    const route = type.routes?.find((each) => each.path === path);
    if (!route) continue;
    try {
      const bean = yield* factory.get(name, `a request for ${path} needs it`);
      return String((yield* invoke(bean, { hook: 'request', method: route.method })) ?? '');
    } catch (error) {
      run.recordError(error, 'the request gets status 500');
      return '500';
    }
  }
  return '404';
}

/** Sends a request to the application's port: the body, "connection refused", "404" or "500". */
export function httpGet(path: string): Awaitable<string> {
  // The caller waits for the answer, so Tomcat's worker can borrow its turn.
  return perform('httpGet()', during(run.thread, 'name', REQUEST_THREAD, serve(path)));
}
