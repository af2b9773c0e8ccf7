/** Splits a list wherever the key changes, keeping its order. */
export function groupAdjacent<T>(items: readonly T[], key: (item: T) => unknown): T[][] {
  const groups: T[][] = [];
  for (const item of items) {
    const current = groups.at(-1);
    if (current && key(current[0]) === key(item)) current.push(item);
    else groups.push([item]);
  }
  return groups;
}
