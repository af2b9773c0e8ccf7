import { fieldOf } from '../../java/source/field-access';
import { asCall, asCreation, type Syntax } from '../../java/source/syntax';
import { shutdownCallbacks } from '../reach/callbacks';
import { isCallOn, sitesOf } from '../reach/frames';
import { atSites, sitesOnPath } from '../reach/search';
import type { Reached, Timeline } from '../reach/timeline';
import { originOf } from '../reach/values';
import { injectedFields } from './injected-fields';

// The servers and message consumers that a bean starts by itself.

const SERVERS = /^(Server|Https?Server|Undertow|WebSocketServer|SocketIOServer)$/;
const CONSUMERS = /^(\w*MQPushConsumer|\w+MessageListenerContainer)$/;

/** The expression with which a chain of calls begins. */
function rootOf(node: Syntax): Syntax {
  const receiver = asCall(node)?.receiver;
  return receiver ? rootOf(receiver) : node;
}

/** Finds the calls after which a library takes requests or messages on its own threads. */
export const SERVER_STARTS = atSites((site) => {
  const { call, target } = site;
  if (!call || target || !/^(start|bind)$/.test(call.name)) return undefined;
  const root = call.receiver && rootOf(call.receiver);
  const built = root && (asCreation(root)?.type ?? root.text);
  const startsServer =
    call.name === 'bind'
      ? isCallOn(site, /^ServerBootstrap$/) || built === 'ServerBootstrap'
      : isCallOn(site, SERVERS) || /^([A-Z]\w*)?ServerBuilder$/.test(built ?? '');
  if (startsServer) return 'a server';
  return call.name === 'start' && isCallOn(site, CONSUMERS) && 'a message consumer';
});

/** Whether Spring has a method to call, as it closes, on a bean that took part in the start. */
export function hasShutdownCallback({ from, path }: Reached<unknown>, timeline: Timeline): boolean {
  const others = path.flatMap(({ frame }) => timeline.graph.soleBeanOf(frame.self) ?? []);
  return [from.bean, ...others].some((bean) => shutdownCallbacks(bean).length > 0);
}

/** Whether the server was injected, and so is a bean of its own. */
function isInjected({ site, path, from }: Reached<unknown>): boolean {
  const receiver = site.call?.receiver;
  if (!receiver) return false;
  const { node, frame } = originOf(
    receiver,
    site.frame,
    path.map((call) => call.site),
  );
  const { method } = frame;
  if (method === from.bean.creator && method.parameters.some(({ name }) => name === node.text))
    return true;
  return injectedFields(from.bean).includes(fieldOf(node, method)!);
}

export function isStoppedOnClose(start: Reached<unknown>, timeline: Timeline): boolean {
  const { owner, type } = start.from.bean;
  // Spring calls close() or shutdown() on a library's object that a @Bean method returns.
  const isLibraryBean = (!!owner && !type.source) || isInjected(start);
  const addsShutdownHook = sitesOnPath(start).some(({ frame }) =>
    sitesOf(frame).some(({ call }) => call?.name === 'addShutdownHook'),
  );
  return isLibraryBean || addsShutdownHook || hasShutdownCallback(start, timeline);
}
