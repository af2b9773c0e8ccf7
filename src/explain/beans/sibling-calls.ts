import { memo } from '../../java/memo';
import { findAnnotation } from '../../java/source/annotations';
import { targetOf } from '../../java/source/expression-types';
import type { JavaMethod } from '../../java/source/model';
import { asCall } from '../../java/source/syntax';
import { visitsOf } from '../../java/source/visits';

const MOST_HELPERS = 100;

/** The methods of its own class that a `@Bean` method is sure to call, through helpers too, in order. */
export const siblingCalls = memo((method: JavaMethod): string[] => {
  const visited = new Set([method]);
  const callsIn = (caller: JavaMethod): string[] =>
    visitsOf(caller).flatMap(({ node, guarded }) => {
      const call = asCall(node);
      if (!call || guarded || (call.receiver && call.receiver.type !== 'this')) return [];
      const [callee] = targetOf(call, caller, method.owner)?.chain ?? [];
      if (!callee || findAnnotation(callee, callee.owner, 'Bean'))
        return call.name === method.name ? [] : call.name;
      if (visited.has(callee) || visited.size >= MOST_HELPERS) return [];
      visited.add(callee);
      return callsIn(callee);
    });
  return callsIn(method);
});
