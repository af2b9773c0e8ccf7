import { evaluate } from '../../java/source/constants';
import { findLocal, ownField } from '../../java/source/locals';
import type { JavaMethod } from '../../java/source/model';
import { hasOmission } from '../../java/source/repair';
import { asCall, asCreation, descendants, unwrap, type Syntax } from '../../java/source/syntax';
import { visibleField } from '../../java/source/types';
import { running, type Visit } from '../../java/source/visits';
import { caughtAround, caughtTypes, enclosing, isCallOn, sitesOf, type Site } from './frames';
import { atSites } from './search';

/** A loop or a wait that may keep its thread for good. */
export interface Wait {
  /** A clause that says why. */
  why: string;
  /** Nothing but an exception can end it. */
  endless: boolean;
}

const LOOP = /^(while|for|enhanced_for|do)_statement$/;
const GENERAL_EXCEPTION = /^((Interrupted|IO|Runtime)?Exception|Throwable)$/;

function isInInterruptHandler(visit: Visit): boolean {
  return enclosing(visit).some(({ node }) => caughtTypes(node).join() === 'InterruptedException');
}

/** The statements and calls in a loop that end it. */
function exitsOf(loop: Syntax): Visit[] {
  return running(loop).filter((visit) => {
    const { type, children } = visit.node;
    if (type === 'continue_statement') return children.length > 0;
    if (type === 'break_statement') {
      const left = enclosing(visit).find(
        ({ node }) => LOOP.test(node.type) || node.type === 'switch_expression',
      );
      return children.length > 0 || left?.node === loop;
    }
    return (
      /^(return|throw)_statement$/.test(type) ||
      /^(exit|halt)$/.test(asCall(visit.node)?.name ?? '')
    );
  });
}

/** Whether an exception that the source expects or throws might end the loop after all. */
function mayThrowOut({ visit, frame }: Site): boolean {
  const leaves = ({ visit: inner, target }: Site): boolean =>
    /\bthrow\b|\bexit\(/.test(target?.chain[0].body?.text ?? '') &&
    enclosing(inner).includes(visit);
  return (
    caughtAround(visit).some((name) => name !== 'InterruptedException') ||
    sitesOf(frame).some(leaves)
  );
}

function conditionOf(loop: Syntax): Syntax | undefined {
  const written = loop.children.find(({ type }) => type === 'parenthesized_expression');
  return loop.type === 'for_statement' || !written ? undefined : unwrap(written);
}

function isAlwaysTrue(loop: Syntax, method: JavaMethod): boolean {
  const condition = conditionOf(loop);
  if (!condition) return /^for\s*\([^;]*;\s*(true\s*)?;/.test(loop.text);
  const isConstant = evaluate({ syntax: condition, scope: method.owner }) === true;
  return isConstant && !findLocal(method, condition.text);
}

/** What other code has to do to end a loop such as `while (running)`. */
function awaitedSignal(loop: Syntax, method: JavaMethod): string | undefined {
  const condition = conditionOf(loop)?.text ?? '';
  if (/^!\s*Thread\.(currentThread\(\)\.isI|i)nterrupted\(\)$/.test(condition))
    return 'the thread is interrupted';
  const flag = /^!?\s*(?:this\.)?(\w+)(?:\.get\(\))?$/.exec(condition)?.[1];
  if (!flag || !/run|stop|shut|close|active|alive/i.test(flag) || findLocal(method, flag))
    return undefined;
  const setsFlag = (node: Syntax): boolean =>
    (node.type === 'assignment_expression' ||
      /^(set|compareAndSet)$/.test(asCall(node)?.name ?? '')) &&
    ownField(node.children[0], method) === flag;
  return descendants(loop).some(setsFlag) ? undefined : `something else changes ${flag}`;
}

function loopAt(site: Site): Wait | undefined {
  const { visit, frame } = site;
  const { node } = visit;
  if (!LOOP.test(node.type)) return undefined;
  const always = isAlwaysTrue(node, frame.method);
  const signal = always ? undefined : awaitedSignal(node, frame.method);
  // To give up when interrupted is to go on until shutdown.
  if (!(always || signal) || !exitsOf(node).every(isInInterruptHandler)) return undefined;
  // A specific exception is the expected end, as at the end of a stream.
  if (caughtAround(visit).some((name) => !GENERAL_EXCEPTION.test(name))) return undefined;
  if (signal) return { why: `this loop goes on until ${signal}`, endless: false };
  if (hasOmission(node.text))
    return { why: 'the code that is shown has no way out of this loop', endless: false };
  return mayThrowOut(site)
    ? { why: 'only an exception ends this loop', endless: false }
    : { why: 'this loop has no way out', endless: true };
}

function latchAt(latch: Syntax, { frame: { method } }: Site): Wait | undefined {
  const field = ownField(latch, method);
  const nodes = descendants(method.body!.syntax);
  const name = field ?? latch.text;
  const uses = nodes.filter(({ type, text }) => type === 'identifier' && text === name).length;
  const made = asCreation(field ? latch : (findLocal(method, name)?.value ?? latch));
  if (made) {
    const isUnnamed = !!asCreation(latch);
    if (!(isUnnamed || uses === 2) || made.args[0]?.text === '0') return undefined;
    const endless = isUnnamed || !hasOmission(method.body!.text);
    return { why: 'nothing counts this latch down', endless };
  }
  // A latch that is a field is in order if the work that the method starts can count it down.
  const startsWork = nodes.some((node) =>
    /^(start|submit|execute|\w+Async)$/.test(asCall(node)?.name ?? ''),
  );
  if (!field || !visibleField(method.owner, field) || uses > 1 || startsWork) return undefined;
  const why = 'it waits here, without a time limit, for a latch that other code has to count down';
  return { why, endless: false };
}

function blockingCallAt(site: Site): Wait | undefined {
  const { name, receiver, args } = site.call!;
  if (site.target || !receiver) return undefined;
  if (name === 'sleep' && /^(Long|Integer)\.MAX_VALUE$/.test(args[0]?.text))
    return { why: 'it sleeps here for good', endless: true };
  if (args.length) return undefined;
  if (name === 'join' && receiver.text === 'Thread.currentThread()')
    return { why: 'the thread waits here for its own end', endless: true };
  if (
    /^(awaitTermination|blockUntilShutdown)$/.test(name) ||
    (/^(sync|await)/.test(name) && asCall(receiver)?.name === 'closeFuture')
  ) {
    return { why: 'it waits here until a server shuts down', endless: false };
  }
  const isLatch = name === 'await' && isCallOn(site, /^CountDownLatch$/);
  return isLatch ? latchAt(unwrap(receiver), site) : undefined;
}

/** Finds the loops and waits that may never end. */
export const WAITS = atSites((site) => (site.call ? blockingCallAt(site) : loopAt(site)));

/** Finds the endless loops that catch an interrupt and go on, so that no pool can stop them. */
export const UNSTOPPABLE_LOOPS = atSites(({ visit: { node }, frame }) => {
  if (!LOOP.test(node.type) || !isAlwaysTrue(node, frame.method)) return false;
  const caught = running(node).flatMap((visit) => caughtTypes(visit.node));
  const takesInterrupt = caught.some((name) => /^((Interrupted)?Exception|Throwable)$/.test(name));
  return takesInterrupt && !exitsOf(node).length;
});
