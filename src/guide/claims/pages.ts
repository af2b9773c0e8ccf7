import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Root } from 'mdast';
import remarkDirective from 'remark-directive';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMdx from 'remark-mdx';
import remarkParse from 'remark-parse';
import { unified } from 'unified';

const PAGE_FOLDERS = ['docs', 'src/pages'];

const parser = unified()
  .use(remarkParse)
  .use([remarkMdx, remarkFrontmatter, remarkGfm, remarkDirective]);

/** Every Markdown page, as a path from the root. */
export function pageFiles(root: string): string[] {
  return PAGE_FOLDERS.filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).map(
        (file) => `${folder}/${file.replaceAll('\\', '/')}`,
      ),
    )
    .filter((file) => /\.mdx?$/.test(file))
    .sort();
}

const parsed = new Map<string, { text: string; tree: Root }>();

/** A build asks for each page several times, so callers share the tree and must not change it. */
export function parsePage(root: string, file: string): Root {
  const path = join(root, file);
  const text = readFileSync(path, 'utf8');
  if (parsed.get(path)?.text !== text) parsed.set(path, { text, tree: parser.parse(text) });
  return parsed.get(path)!.tree;
}

/** The contributors' manual talks about the project, not about Spring. */
export function isGuidePage(file: string): boolean {
  return !file.startsWith('docs/project/');
}
