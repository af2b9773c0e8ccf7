/**
 * A copy without room to grow. An array that was pushed to has room for 17 items or more, which
 * adds up where a large project keeps a million short ones.
 */
export function trimmed<Item>(items: Item[]): Item[] {
  return items.slice();
}
