import { readFileSync } from 'node:fs';
import { expect } from './fixtures';

const AXE = readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8');

const PHONE = { width: 375, height: 700 };

/** The rules whose result depends on the theme or on the width. */
const VISUAL_RULES = ['color-contrast', 'link-in-text-block', 'scrollable-region-focusable'];

/** Runs in the browser. Only serious and critical violations count, so the other rules need not run. */
function disableMinorRules() {
  const minor = window.axe._audit.rules.filter(({ impact }) =>
    ['minor', 'moderate'].includes(impact),
  );
  window.axe.configure({ rules: minor.map(({ id }) => ({ id, enabled: false })) });
}

/** Loading axe costs as much as a check, so a page gets it once. */
async function loadAxe(page) {
  if (await page.evaluate(() => 'axe' in window)) return;
  await page.evaluate(`${AXE};undefined`);
  await page.evaluate(disableMinorRules);
}

/** The serious and critical violations on the page. */
export async function violations(page, options = {}) {
  await loadAxe(page);
  const found = await page.evaluate(
    async (settings) => (await window.axe.run(settings)).violations,
    // The only frame is the sandbox, which is hidden.
    { ...options, iframes: false, resultTypes: ['violations'] },
  );
  return found.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}

/**
 * Runs in the browser. Contrast is by far the slowest rule, and most text looks alike, so this
 * limits it to a few elements of each look: the same colour and font on the same stack of backgrounds.
 */
function sampleContrast() {
  const SAMPLES_OF_A_LOOK = 3;
  const counts = new Map();
  function visit(element, behind) {
    const { backgroundColor, backgroundImage, opacity, color, fontSize, fontWeight } =
      getComputedStyle(element);
    const layer = `${backgroundColor} ${backgroundImage} ${opacity}`;
    const stack = layer === 'rgba(0, 0, 0, 0) none 1' ? behind : `${behind} / ${layer}`;
    const hasWords = [...element.childNodes].some((node) =>
      /\w\w|\p{Script=Han}/u.test(node.nodeValue ?? ''),
    );
    const look = `${color} ${fontSize} ${fontWeight} ${stack}`;
    const count = counts.get(look) ?? 0;
    const shown = element.checkVisibility({ visibilityProperty: true });
    const wanted = element.matches('input, select') || (hasWords && count < SAMPLES_OF_A_LOOK);
    if (element.toggleAttribute('data-contrast-sample', shown && wanted))
      counts.set(look, count + 1);
    for (const child of element.children) visit(child, stack);
  }
  visit(document.body, '');
  window.axe.configure({ rules: [{ id: 'color-contrast', selector: '[data-contrast-sample]' }] });
}

/** Checks the page as it stands, light on a desktop, and then dark on a phone. */
export async function checkAccessibility(page) {
  await page.addStyleTag({ content: '* { transition: none !important }' });
  await loadAxe(page);
  await page.evaluate(sampleContrast);
  expect(await violations(page)).toEqual([]);

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize(PHONE);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.evaluate(sampleContrast);
  expect(await violations(page, { runOnly: VISUAL_RULES })).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
}
