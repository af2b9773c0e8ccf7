import { fieldOf } from '../../java/source/field-access';
import { findLocal } from '../../java/source/locals';
import { impliedMethod } from '../../java/source/model';
import { asCall, asCreation, unwrap, type Syntax } from '../../java/source/syntax';
import { visitsOf } from '../../java/source/visits';
import { assignmentsTo, hasInitialValue } from './fields';
import { frameOf, type Frame, type Site } from './frames';
import { resolveCall } from './targets';

/** An expression, with the frame that has it and the calls that led to that frame. */
export interface Value {
  node: Syntax;
  frame: Frame;
  callers: Pick<Site, 'frame' | 'visit'>[];
}

const MAX_STEPS = 12;

/** What a call passes for the parameter of that name. */
export function argumentFor(
  name: string,
  { method }: Frame,
  { visit }: Pick<Site, 'visit'>,
): Syntax | undefined {
  const position = method.parameters.findIndex((parameter) => parameter.name === name);
  return (asCall(visit.node) ?? asCreation(visit.node))?.args[position];
}

function ofVariable({ node, frame, callers }: Value): Value | undefined {
  const value = findLocal(frame.method, node.text)?.value;
  if (value) return { node: value, frame, callers };
  const caller = callers.at(-1);
  const argument = caller && argumentFor(node.text, frame, caller);
  return argument && { node: argument, frame: caller!.frame, callers: callers.slice(0, -1) };
}

function ofField({ node, frame, callers }: Value): Value | undefined {
  const field = fieldOf(node, frame.method);
  if (!field) return undefined;
  if (hasInitialValue(field)) {
    const initialiser = impliedMethod(field.owner, 'constructor', field.line, {
      body: field.value,
    });
    return { node: field.value!.syntax, frame: frameOf(initialiser), callers: [] };
  }
  const [only, other] = assignmentsTo(field).filter(({ value }) => value.type !== 'null_literal');
  if (!only || other) return undefined;
  return only.method === frame.method
    ? { node: only.value, frame, callers }
    : { node: only.value, frame: frameOf(only.method), callers: [] };
}

function ofCall({ node, frame, callers }: Value): Value | undefined {
  const call = asCall(node);
  const target = call && resolveCall(call, node, frame);
  if (!target) return undefined;
  const [callee] = target.chain;
  const [only, other] = visitsOf(callee).filter((each) => each.node.type === 'return_statement');
  const returned = !other && only?.node.children[0];
  const caller = { frame, visit: { node, guarded: false } };
  return returned
    ? { node: returned, frame: frameOf(callee, target.self), callers: [...callers, caller] }
    : undefined;
}

/** Follows an expression back through variables, fields, arguments and returns, as far as it can. */
export function originOf(node: Syntax, frame: Frame, callers: Value['callers'] = []): Value {
  let value: Value = { node: unwrap(node), frame, callers };
  for (let step = 0; step < MAX_STEPS; step++) {
    const isLocal =
      value.node.type === 'identifier' && findLocal(value.frame.method, value.node.text);
    const earlier = isLocal ? ofVariable(value) : (ofCall(value) ?? ofField(value));
    if (!earlier) break;
    value = { ...earlier, node: unwrap(earlier.node) };
  }
  return value;
}
