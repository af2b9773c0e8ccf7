import type { Root } from 'mdast';
import { visit } from 'unist-util-visit';
import type { VFile } from 'vfile';
import { EXAMPLE_BLOCKS, isElement, stringProp } from '../../guide/claims/markup';
import { EXAMPLES_DIR, exampleIds } from '../../guide/examples/load';
import { importNode, variableAttribute } from '../mdx-nodes';

/**
 * Hands each `<Example id="..." />` its data. The page imports the data instead of holding it, so
 * a cached page never shows an old example.
 */
export default function remarkExamples({ dir = EXAMPLES_DIR } = {}): (
  tree: Root,
  file: VFile,
) => void {
  return (tree, file) => {
    const variables = new Map<string, string>();
    const blocks = new Set<string>();
    visit(tree, (node) => {
      if (!isElement(node, ...EXAMPLE_BLOCKS)) return;
      const name = node.name!;
      blocks.add(name);
      const fail = (reason: string): never =>
        file.fail(`${file.path}:${node.position?.start.line}: ${reason}`, node);

      const id = stringProp(node, 'id');
      if (id === undefined) return fail(`<${name}> needs an id in quotes: id="some-example".`);
      if (node.type === 'mdxJsxTextElement') fail(`<${name}> needs a line of its own.`);
      if (!exampleIds(dir).includes(id)) fail(`unknown example "${id}": no folder ${dir}/${id}.`);

      const variable = variables.get(id) ?? `exampleData${variables.size}`;
      variables.set(id, variable);
      node.attributes.push(variableAttribute('example', variable));
    });
    tree.children.push(
      ...[...blocks].map((name) => importNode(name, `@site/src/components/${name}`)),
      ...[...variables].map(([id, variable]) => importNode(variable, `@examples/${id}.json`)),
    );
  };
}
