import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { createSearch } from '../../guide/search/search';
import { expect, open, test } from './fixtures';

const PASTED_LINE =
  "2026-03-02T09:14:07.512Z  WARN 4711 --- [main] ConfigServletWebServerApplicationContext : org.springframework.beans.factory.BeanCurrentlyInCreationException: Error creating bean with name 'invoiceService': Requested bean is currently in creation: Is there an unresolvable circular reference?";

/** Each query, and the pages of which one must be among its first three results. */
const SEARCHES = [
  ['runs twice', 'troubleshooting/runs-twice'],
  ['port not listening', 'guides/process-up-port-closed'],
  ['warm up cache', 'troubleshooting/requests-before-warm-up'],
  ['PostConstruct not called', 'troubleshooting/never-runs'],
  ['Error creating bean with name', 'guides/read-a-stack-trace', 'troubleshooting/missing-bean'],
  ['required a bean of type that could not be found', 'troubleshooting/missing-bean'],
  ['initialization order', 'guides/bean-order'],
  [
    'run code after startup',
    'choose-a-hook',
    'hooks/application-runner',
    'hooks/application-ready-event',
  ],
  ['graceful shutdown', 'guides/failure-and-shutdown'],
  [PASTED_LINE, 'troubleshooting/circular-dependency'],
];

const boxOf = (page) => page.getByRole('combobox', { name: 'Search' });

test('common queries find their pages, and no reference page first', async ({ page }) => {
  await open(page, `/search?${new URLSearchParams({ q: PASTED_LINE })}`);
  const box = page.getByRole('searchbox');
  const links = page.getByRole('main').getByRole('listitem').getByRole('link');
  await expect(box).toHaveValue(PASTED_LINE);
  await expect(links.first()).toBeVisible();
  for (const [query, ...right] of SEARCHES) {
    await box.fill(query);
    const paths = await links.evaluateAll((all) => all.map(({ pathname }) => pathname));
    const firstThree = paths.slice(0, 3).map((path) => path.replace('/docs/', ''));
    const found = firstThree.filter((path) => right.includes(path));
    expect.soft(found, `"${query}" found ${firstThree}`).not.toEqual([]);
    expect.soft(firstThree.join(), query).not.toContain('reference/');
    expect.soft(paths.join(), query).not.toContain('/docs/project/');
  }
});

test('at least 26 of 30 queries from bug reports have a right page in the first three', () => {
  const search = createSearch(JSON.parse(readFileSync('build/search-index.json', 'utf8')));
  const reports = parse(readFileSync('src/guide/search/bug-reports.yaml', 'utf8'));
  const missed = reports.flatMap(({ query, right }) => {
    const found = search(query)
      .slice(0, 3)
      .map(({ address }) => address.replace(/^\/docs\/|#.*/g, ''));
    return found.some((path) => right.includes(path)) ? [] : [`${query} → ${found}`];
  });
  console.log(
    [`Found ${reports.length - missed.length} of ${reports.length}.`, ...missed].join('\nMissed: '),
  );
  expect(reports).toHaveLength(30);
  expect(missed.length).toBeLessThanOrEqual(4);
});

test('the search loads on first use, and works by keyboard', async ({ page }) => {
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await open(page, '/docs/myths');
  expect(requests.join()).not.toContain('search-index');
  await page.keyboard.press('Control+k');
  await page.keyboard.type('graceful shutdown');
  const options = page.getByRole('search').getByRole('option');
  await expect(options.first()).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('search').getByRole('status')).toHaveText(/Results: \d/);
  await page.keyboard.press('ArrowDown');
  await expect(boxOf(page)).toHaveAttribute(
    'aria-activedescendant',
    await options.nth(1).getAttribute('id'),
  );
  await page.keyboard.press('Escape');
  await expect(options).toHaveCount(0);
  for (const key of ['ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  await expect(page).toHaveURL('/docs/guides/failure-and-shutdown#graceful');
});

test('the page of results keeps what is typed in its address', async ({ page }) => {
  await open(page, '/search');
  await page.getByRole('searchbox').pressSequentially('runs twice');
  await page.getByRole('main').getByRole('link', { name: 'runs twice' }).first().click();
  await expect(page).toHaveURL(/runs-twice/);
  await page.goBack();
  await expect(page.getByRole('searchbox')).toHaveValue('runs twice');
});

test('a search that cannot load says so, and tries again', async ({ page, expectedErrors }) => {
  expectedErrors.push(/Failed to load/);
  await page.route('**/search-index.json', (route) => route.abort());
  await open(page, '/docs/myths');
  await boxOf(page).fill('runs');
  await expect(page.getByRole('search').getByRole('status')).toContainText('could not be loaded');
  await page.unroute('**/search-index.json');
  await boxOf(page).fill('runs twice');
  await page.getByRole('search').getByRole('option').first().click();
  await expect(page).toHaveURL(/runs-twice/);
});
