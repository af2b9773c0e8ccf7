import { resolve } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { launchFirefox, openTab } from './firefox';
import { prints, program, typescriptPrints, typescriptProgram } from './live-block';
import {
  JAVA_RUNAWAYS,
  JAVASCRIPT_ERROR,
  READS_ITS_SURROUNDINGS,
  startListener,
} from './sandbox-cases';

const BLOCK = '[data-example="post-construct"]';
const OUTPUT = `${BLOCK} [role=log]`;

// In turn and in one worker, so that Firefox starts once.
base.describe.configure({ mode: 'default' });

let firefox;
base.beforeAll(async () => void (firefox = await launchFirefox()));
base.afterAll(() => firefox?.close());

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  async tab({}, provide) {
    const tab = await openTab(firefox);
    await provide(tab);
    await tab.close();
  },
});

test('in Firefox, Java runs, can be stepped through, and follows typing', async ({
  tab,
  baseURL,
}) => {
  const { page, click, expectText } = tab;
  await tab.open(`${baseURL}/docs/hooks/post-construct`);
  await click(`${BLOCK} button`, 'Run');
  await expectText(`${BLOCK}[data-run=done] [role=log]`, 'Cached 3 prices');

  await click(`${BLOCK} [role=tab]`, 'Timeline');
  await (await page.waitForSelector(`${BLOCK} [role=listbox]`)).focus();
  for (let step = 0; step < 4; step++) await page.keyboard.press('ArrowDown');
  await expectText(`${BLOCK} [role=option][aria-selected=true]`, 'priceCache.load()');
  await expectText(`${BLOCK} [data-mark=step]`, 'void load()');

  await click(`${BLOCK} [role=tab]`, 'Output');
  await click(`${BLOCK} button`, 'Edit');
  await page.locator(`${BLOCK} .cm-line ::-p-xpath(.//span[.="3"])`).click({ count: 2 });
  await page.keyboard.type('42');
  await expectText(OUTPUT, 'Cached 42 prices');
  await page.keyboard.type('L');
  await expectText(OUTPUT, 'incompatible types');
  await expectText(`${BLOCK} .cm-lintRange-error`, '42L');
});

test('in Firefox, a shared link gives a colleague the same run', async ({ tab, baseURL }) => {
  await tab.open(`${baseURL}/playground`);
  await tab.write(prints('größe 你好'));
  await tab.expectText(OUTPUT, 'log: größe 你好');
  await tab.click('button', 'Share');
  await tab.expectText('[role=status]', 'Link copied');
  const link = await tab.page.$eval('[aria-label="Link to this code"]', ({ value }) => value);

  const colleague = await openTab(firefox);
  await colleague.open(link);
  await colleague.expectText(OUTPUT, 'log: größe 你好');
  await colleague.close();
});

test('in Firefox, explain reads Java, and a log beside it', async ({ tab, baseURL }) => {
  await tab.open(`${baseURL}/explain#example=rule-three-traps`);
  await tab.expectText(
    '[aria-label=Findings]',
    /field-read-in-constructor.*event-lost.*never-fires/,
  );
  await tab.write('@Component class Warmup { @PostConstruct void load() {} }');
  await tab.expectText('[aria-label=Steps]', /warmup\.load\(\).*port opens/);

  const files = await tab.page.$('input[type=file][multiple]');
  await files.uploadFile(resolve('examples/failure-in-bean/recordings/4.2.log'));
  await tab.expectText('[data-verdicts]', /^Fails.*mailer\.connect\(\)/);
});

test('in Firefox, runaway Java is stopped, and the page survives', async ({ tab, baseURL }) => {
  test.slow();
  await tab.open(`${baseURL}/playground`);
  for (const [name, statement, message] of JAVA_RUNAWAYS) {
    await test.step(name, async () => {
      await tab.write(program(statement));
      await tab.expectText(`${BLOCK}[data-run=done] [role=log]`, message);
      expect(await tab.textOf(OUTPUT)).not.toMatch(JAVASCRIPT_ERROR);
      await tab.write(prints('recovered'));
      await tab.expectText(OUTPUT, 'recovered');
    });
  }
});

test('in Firefox, TypeScript stays in its sandbox', async ({ tab, baseURL }) => {
  const listener = await startListener();
  try {
    await tab.open(`${baseURL}/playground`);
    await tab.click('[role=tab]', 'TypeScript');
    await tab.write(READS_ITS_SURROUNDINGS.source);
    await tab.expectText(OUTPUT, READS_ITS_SURROUNDINGS.output);

    await tab.write(typescriptProgram('throw new Error("<img src=x>");'));
    await tab.expectText(OUTPUT, '<img src=x> (line 2)');
    await tab.write(typescriptProgram('while (true) {}'));
    await tab.expectText(OUTPUT, 'endless loop');
    await tab.write(typescriptPrints('recovered'));
    await tab.expectText(OUTPUT, 'recovered');

    // Firefox reports each attempt that fails.
    tab.expectedErrors.push(/127\.0\.0\.1|NetworkError/);
    await tab.write(listener.program);
    await tab.expectText(OUTPUT, 'tried them all');
    expect(listener.reached()).toEqual([]);
    await listener.expectReachedWithoutSandbox(tab.page);
  } finally {
    listener.close();
  }
});
