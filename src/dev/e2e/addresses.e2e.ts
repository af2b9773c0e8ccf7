import { existsSync, readFileSync } from 'node:fs';
import { promised } from '../package/promises';
import { expect, test } from './fixtures';

/** The ids in a built page. The minifier drops the quotes where it can. */
function anchorsOf(path: string): string[] | undefined {
  const file = `build${path}/index.html`;
  if (!existsSync(file)) return undefined;
  return [...readFileSync(file, 'utf8').matchAll(/ id="?([^\s">]+)/g)].map(([, id]) => id);
}

for (const edition of ['/', '/zh-CN/']) {
  test(`every promised page and anchor is in the built site, under ${edition}`, () => {
    const pages = new Map(
      promised('pages.txt').map((path) => [path, anchorsOf(edition + path.slice(1))]),
    );
    expect([...pages.keys()].filter((path) => !pages.get(path))).toEqual([]);
    const lost = promised('anchors.txt').filter((address) => {
      const [path, anchor] = address.split('#');
      return !pages.get(path)?.includes(anchor);
    });
    expect(lost).toEqual([]);
  });
}
