import { targetOf, typeOf } from './expression-types';
import { ownField } from './locals';
import { soleReturned, type Field, type JavaMethod } from './model';
import { asCall, unwrap, type Syntax } from './syntax';
import { findField, visibleField } from './types';

/** The field that a name such as `cache`, `this.cache` or `Holder.cache` means. */
export function namedField(node: Syntax, method: JavaMethod): Field | undefined {
  const own = ownField(node, method);
  if (own) return visibleField(method.owner, own);
  const holder = node.type === 'field_access' && typeOf(node.children[0], method)?.source;
  return holder ? findField(holder, node.children.at(-1)!.text) : undefined;
}

/** The field that an expression gives, by its name or through a plain getter. */
export function fieldOf(expression: Syntax, method: JavaMethod): Field | undefined {
  const node = unwrap(expression);
  const call = asCall(node);
  if (!call) return namedField(node, method);
  if (call.args.length) return undefined;
  const [getter] = targetOf(call, method, method.owner)?.chain ?? [];
  const returned = getter && soleReturned(getter);
  return returned && namedField(returned, getter);
}
