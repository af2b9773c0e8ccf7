import { findOnAny } from '../../java/source/annotations';
import { placeOf, type JavaMethod } from '../../java/source/model';
import { simpleName } from '../../java/source/names';
import { sourceAncestors } from '../../java/source/types';
import { atSites, isOnSameObject, type Hit } from '../reach/search';
import type { Invocation, Reached, Timeline } from '../reach/timeline';
import { dropsResult } from './cache-not-ready';
import { errorIf, finding, nameOf, type Fault } from './finding';
import { usesWeaving } from './switches';

interface Advice {
  written: string;
  effect: string;
  key: string;
  isReadOnly: boolean;
}

const EFFECTS = new Map([
  ['Async', 'runs on the starting thread'],
  ['Transactional', 'gets no transaction from it'],
  ['Cacheable', 'neither reads nor fills the cache'],
]);

const USE_A_LISTENER =
  'Make it a listener for ApplicationReadyEvent, which Spring calls through the proxy.';

/** Names each annotation that only a proxy acts on, with what is lost without one. */
function adviceOn(chain: JavaMethod[]): Advice[] {
  return [...EFFECTS].flatMap(([key, effect]) => {
    const annotation = findOnAny(chain, key);
    const propagation = annotation?.attribute('propagation', 'value')?.syntax.text ?? '';
    return annotation && !/SUPPORT|NEVER/.test(propagation)
      ? {
          written: `@${simpleName(annotation.root.written.name)}`,
          effect,
          key,
          isReadOnly: annotation.constant('readOnly') === true,
        }
      : [];
  });
}

const ADVISED_SELF_CALLS = atSites(({ target }) => target?.direct && adviceOn(target.chain)[0]);

/** Finds the calls that fail without a transaction. */
const WRITES = atSites((site) => {
  if (!/^(persist|merge|remove|flush|getCurrentSession)$/.test(site.call?.name ?? '')) return false;
  return /^(EntityManager|SessionFactory)$/.test(simpleName(site.receiverType?.key ?? ''));
});

const OWN_TRANSACTIONS = atSites(({ call }) => /^(get|begin)Transaction$/.test(call?.name ?? ''));

/** A callback may be that of a TransactionTemplate. */
const isPlainSelfCall = (hit: Hit<unknown>): boolean =>
  hit.path.every(({ kind }) => kind === 'own');

function onInitMethod({ hook }: Invocation): Fault[] {
  return adviceOn(hook?.chain ?? []).map(({ written, effect }) =>
    finding('proxy-bypassed', placeOf(hook!.chain[0]), {
      severity: 'error',
      message: `Spring calls ${nameOf(hook!.chain[0])} on the bean itself, not on its proxy, so ${written} is ignored: the method ${effect}.`,
      fix: USE_A_LISTENER,
    }),
  );
}

function onSelfCall({ site, from, guarded, value: advice }: Reached<Advice>): Fault {
  const { written, effect, key, isReadOnly } = advice;
  // Such a call still gives the result that its caller is after.
  const onlyReads = isReadOnly || (key === 'Cacheable' && !dropsResult(site));
  return finding('proxy-bypassed', site, {
    severity: onlyReads ? 'note' : errorIf(!guarded),
    message: `This call from ${nameOf(from.frame.method)} does not pass the bean's proxy, so ${written} on ${site.call!.name}() is ignored: the method ${effect}.`,
    fix: 'Call the method from another bean, such as a runner.',
  });
}

/** `@Transactional` on a class is meant for its other methods, unless the init method needs one too. */
function onClass({ site, from }: Reached<boolean>, timeline: Timeline): Fault | [] {
  const { source } = from.bean.type;
  if (!source || !findOnAny(sourceAncestors(source), 'Transactional')) return [];
  const opensItsOwn = timeline.search(OWN_TRANSACTIONS, from.frame).some(isOnSameObject);
  if (opensItsOwn || findOnAny([from.frame.method, site.frame.method], 'Transactional')) return [];
  return finding('proxy-bypassed', site, {
    severity: 'warning',
    message: `${site.call!.name}() needs a transaction, and @Transactional on ${source.name} gives none here: Spring calls ${nameOf(from.frame.method)} on the bean itself, not on its proxy.`,
    fix: USE_A_LISTENER,
  });
}

export function proxyBypassed(timeline: Timeline): Fault[] {
  // A @Bean method runs on its configuration class, not on the bean that it makes.
  const onRawBean = ({ creates, bean, frame }: Invocation): boolean =>
    creates && !(bean.owner && frame.method === bean.creator);
  const faults = [
    ...timeline.invocations.filter(onRawBean).flatMap(onInitMethod),
    ...timeline.reached(ADVISED_SELF_CALLS, onRawBean).filter(isPlainSelfCall).map(onSelfCall),
    ...timeline
      .reached(WRITES, onRawBean)
      .filter(isPlainSelfCall)
      .flatMap((hit) => onClass(hit, timeline)),
  ];
  return faults.length && !usesWeaving(timeline.prediction) ? faults : [];
}
