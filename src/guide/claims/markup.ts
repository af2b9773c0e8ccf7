import type { Nodes } from 'mdast';
import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';

type Element = MdxJsxFlowElement | MdxJsxTextElement;

export const CLAIM = 'Claim';
export const RECAP = 'Recap';
export const EXEMPTION = 'NotAClaim';

/** The components, each in src/components/, that show the example named by their `id`. */
export const EXAMPLE_BLOCKS = ['Example', 'Exercise'];

export function isElement(node: Nodes, ...names: string[]): node is Element {
  const jsx = node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement';
  return jsx && names.includes(node.name ?? '');
}

export function lineOf(node: Nodes): number {
  return node.position?.start.line ?? 1;
}

/** An attribute written in quotes. */
export function stringProp({ attributes }: Element, name: string): string | undefined {
  const found = attributes.find((each) => 'name' in each && each.name === name);
  return typeof found?.value === 'string' ? found.value : undefined;
}

const SEPARATORS: Partial<Record<Nodes['type'], string>> = {
  list: '\n',
  listItem: ' ',
  table: '\n',
  tableRow: ' · ',
};

/** A node's words, with code in backticks. `replace` may stand in for any node. */
export function textOf(node: Nodes, replace?: (node: Nodes) => string | undefined): string {
  const replacement = replace?.(node);
  if (replacement !== undefined) return replacement;
  if (node.type === 'text') return node.value.replace(/\s+/g, ' ');
  if (node.type === 'inlineCode') return `\`${node.value.replace(/\s+/g, ' ')}\``;
  if (node.type === 'code') return node.value;
  if (node.type === 'paragraph') return `${joined(node.children, '')} `;
  return 'children' in node ? joined(node.children, SEPARATORS[node.type] ?? '') : '';

  function joined(children: Nodes[], separator: string): string {
    return children.map((child) => textOf(child, replace)).join(separator);
  }
}
