import { memo } from '../../java/memo';
import { typeOf, type Target } from '../../java/source/expression-types';
import { fieldOf } from '../../java/source/field-access';
import { trimmed } from '../../java/source/lists';
import type { Field, JavaClass, JavaMethod, Place } from '../../java/source/model';
import { simpleName } from '../../java/source/names';
import { asCall, asCreation, type CallSyntax, type Syntax } from '../../java/source/syntax';
import { resolveType, typeOfClass, type Type } from '../../java/source/types';
import { isLoopBody, running, type Visit } from '../../java/source/visits';
import { keysOf } from '../../java/spring/hooks';
import { createsSourceObject, makesCalls } from './body-text';
import { resolveCall } from './targets';

/** A method as it runs on an object of one class. There is one frame for each such pair. */
export interface Frame {
  method: JavaMethod;
  self: JavaClass;
  /** Kept by `sitesOf`. */
  sites?: Site[];
}

/** A piece of code in a frame. */
export interface Site extends Place {
  frame: Frame;
  visit: Visit;
  call?: CallSyntax;
  /** The method that the call reaches, if the source has it. */
  target?: Target;
  /** The declared type of the object that the call is made on. */
  receiverType?: Type;
  /** The field that holds that object. */
  receiverField?: Field;
}

const ownFrame = memo((method: JavaMethod): Frame => ({
  method,
  self: method.owner,
  sites: undefined,
}));
const inheritedFrames = memo((method: JavaMethod) =>
  memo((self: JavaClass): Frame => ({ method, self, sites: undefined })),
);

export function frameOf(method: JavaMethod, self = method.owner): Frame {
  return self === method.owner ? ownFrame(method) : inheritedFrames(method)(self);
}

function callIn(visit: Visit): CallSyntax | undefined {
  const { node, parent } = visit;
  if (node.type !== 'method_reference' || (parent && !isLoopBody(visit))) return asCall(node);
  // The whole method is `service::start`, or `forEach` calls it with an element.
  const [receiver, name] = node.children;
  return name && { name: name.text, line: node.line, receiver, args: parent ? [node] : [] };
}

function typeOfReceiver({ receiver }: CallSyntax, { method, self }: Frame): Type | undefined {
  if (!receiver || receiver.type === 'this') return typeOfClass(self);
  return receiver.type === 'super'
    ? resolveType(method.owner.superclass ?? 'Object', method.owner)
    : typeOf(receiver, method);
}

export function siteAt(frame: Frame, visit: Visit, call?: CallSyntax): Site {
  const { method } = frame;
  return {
    file: method.owner.file.path,
    line: (call ?? visit.node).line,
    frame,
    visit,
    call,
    target: call && resolveCall(call, visit.node, frame),
    receiverType: call && typeOfReceiver(call, frame),
    receiverField: call?.receiver && fieldOf(call.receiver, method),
  };
}

const STATEMENTS = new Set(['while_statement', 'for_statement', 'do_statement', 'throw_statement']);

function findSites(frame: Frame): Site[] {
  const { method } = frame;
  const sites: Site[] = [];
  if (!makesCalls(method) && !createsSourceObject(method)) return sites;
  for (const visit of running(method.body!.syntax)) {
    const call = callIn(visit);
    if (call || asCreation(visit.node) || STATEMENTS.has(visit.node.type))
      sites.push(siteAt(frame, visit, call));
  }
  return trimmed(sites);
}

/** The calls, `new` expressions, loops and `throw` statements of a frame, in the order of running. */
export function sitesOf(frame: Frame): Site[] {
  return (frame.sites ??= findSites(frame));
}

/** Whether the call is made on a library's type with such a simple name, or on a subtype of one. */
export function isCallOn({ receiverType }: Site, name: RegExp): boolean {
  for (const key of receiverType ? keysOf(receiverType) : [])
    if (key[0] !== '.' && name.test(simpleName(key))) return true;
  return false;
}

/** The nodes around a visit, innermost first. */
export function enclosing({ parent }: Visit): Visit[] {
  return parent ? [parent, ...enclosing(parent)] : [];
}

/** The simple names of the exceptions that a `catch` clause takes. Empty for any other node. */
export function caughtTypes({ type, children }: Syntax): string[] {
  if (type !== 'catch_clause') return [];
  const written = children[0].children.find((child) => child.type === 'catch_type');
  return written?.children.map(({ text }) => simpleName(text)) ?? [];
}

/** The exceptions that are caught around a visit. */
export function caughtAround(visit: Visit): string[] {
  return [visit, ...enclosing(visit)].flatMap(({ node, parent }) =>
    node.type === 'block' ? (parent?.node.children.flatMap(caughtTypes) ?? []) : [],
  );
}
