/**
 * Whether JavaScript has run out of stack or of memory. V8 throws a RangeError for both. Firefox
 * throws an InternalError, or a bare string.
 */
export function isEngineLimit(thrown: unknown): boolean {
  if (thrown instanceof RangeError || thrown === 'out of memory') return true;
  return thrown instanceof Error && thrown.name === 'InternalError';
}
