export type Links<T = string> = Map<string, Set<T>>;

export function link<T>(links: Links<T>, from: string, to: T): void {
  links.set(from, (links.get(from) ?? new Set<T>()).add(to));
}

/**
 * Gives each name once, after the names that it is linked to, with the root that led to it. It is
 * a loop because a chain of beans can be longer than the stack is deep.
 */
export function* postOrder(
  roots: string[],
  links: Links,
  among?: Map<string, unknown>,
): Generator<[name: string, root: string]> {
  const seen = new Set<string>();
  const stack = [{ name: '', left: roots.toReversed() }];
  while (stack.length > 1 || stack[0].left.length) {
    const root = stack[1]?.name;
    const name = stack.at(-1)!.left.pop();
    if (name === undefined) yield [stack.pop()!.name, root];
    else if ((!among || among.has(name)) && !seen.has(name)) {
      seen.add(name);
      stack.push({ name, left: [...(links.get(name) ?? [])].reverse() });
    }
  }
}
