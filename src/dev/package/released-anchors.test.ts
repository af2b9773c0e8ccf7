import { expect, test } from 'vitest';
import { pageAnchors } from './page-anchors';
import { promised } from './promises';

// To reword a heading, keep its anchor: `## New words {/* #old-anchor */}`.
// Where a section is gone, put `<Link id="old-anchor" />` at what replaces it.
test('every released link to a heading or a claim still has its target', () => {
  const present = new Set(pageAnchors());
  expect(promised('anchors.txt').filter((address) => !present.has(address))).toEqual([]);
});
