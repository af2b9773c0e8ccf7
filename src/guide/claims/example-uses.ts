import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Place } from './claim';
import { EXAMPLE_BLOCKS, isElement, lineOf, stringProp } from './markup';

export interface ExampleUse extends Place {
  example: string;
}

export function findExampleUses(tree: Root, file: string): ExampleUse[] {
  const uses: ExampleUse[] = [];
  visit(tree, (node) => {
    if (!isElement(node, ...EXAMPLE_BLOCKS)) return;
    uses.push({ example: stringProp(node, 'id') ?? '', file, line: lineOf(node) });
  });
  return uses;
}
