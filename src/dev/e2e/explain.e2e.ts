import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkAccessibility } from './axe';
import { expect, open, test } from './fixtures';

const WARM_UP = `@Component
class Warmup {
  @PostConstruct
  void load() { ... }
}`;

const MAIN = `package shop;
@SpringBootApplication
public class ShopApplication {
  public static void main(String[] args) { SpringApplication.run(ShopApplication.class, args); }
}`;

const PROJECT = {
  'pom.xml': `<project><parent><groupId>org.springframework.boot</groupId><version>3.5.4</version></parent></project>`,
  'src/main/java/shop/ShopApplication.java': MAIN,
  'src/main/java/shop/Cache.java': `package shop;
import javax.annotation.PostConstruct;
@Component
class Cache {
  @PostConstruct
  void fill() {}
}`,
  'src/main/java/shop/Seed.java': `package shop;
@Component @Profile("dev") class Seed implements CommandLineRunner { public void run(String... a) {} }`,
  'src/main/kotlin/Jobs.kt': 'class Jobs',
  'src/test/java/shop/Fake.java':
    'package shop; @Component class Fake { @PostConstruct void fake() {} }',
};

const editor = (page) => page.getByRole('textbox', { name: /^Code of/ });
const steps = (page) => page.getByRole('listbox', { name: 'Steps' });
const findings = (page) => page.getByRole('list', { name: 'Findings' }).getByRole('listitem');
const verdicts = (page) => page.getByRole('region', { name: 'Result' }).getByRole('article');
const markedLine = (page) => page.locator('.cm-line[data-mark]');

function writeProject(files): string {
  const folder = test.info().outputPath('shop');
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

async function choose(page, button: string, path) {
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: button }).click();
  await (await chooser).setFiles(path);
}

/** A real drop from the disk, which a scripted DataTransfer cannot imitate for a folder. */
async function drop(page, path: string) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: 200, y: 300, data });
  }
}

test('pasted Java gets an order, which follows each edit and needs no network', async ({
  page,
  context,
}) => {
  await open(page, '/explain');
  await editor(page).fill(WARM_UP);
  await expect(steps(page)).toContainText(/warmup\.load\(\).*port opens/);
  await expect(verdicts(page)).toHaveText([/^(No fault found|Unknown)From the source/]);
  await expect(page.getByRole('main')).not.toContainText('Startup finished');

  const requests = [];
  context.on(
    'request',
    (request) => request.url().startsWith('http') && requests.push(request.url()),
  );
  await editor(page).fill(
    WARM_UP.replace('@PostConstruct', '@EventListener(ApplicationReadyEvent.class)'),
  );
  await expect(steps(page)).toContainText(/port opens.*warmup\.load\(ApplicationReadyEvent\)/);
  expect(requests).toEqual([]);

  await page.reload();
  await expect(editor(page)).toContainText('ApplicationReadyEvent');
});

test("an example's Java tab opens here, and findings and steps lead to their lines", async ({
  page,
}) => {
  await open(page, '/docs/reference/explain');
  await page
    .locator('[data-example="rule-three-traps"]')
    .getByRole('link', { name: /explain/i })
    .click();
  await expect(findings(page)).toHaveText([
    /field-read-in-constructor/,
    /event-lost/,
    /never-fires/,
  ]);

  await findings(page)
    .nth(1)
    .getByRole('button', { name: /^App\.java:/ })
    .click();
  await expect(markedLine(page)).toContainText('events.publishEvent');
  await steps(page)
    .getByRole('option', { name: /announce\.run/ })
    .click();
  await expect(markedLine(page)).toContainText('The shop is open');

  await editor(page).fill(WARM_UP);
  await expect(findings(page)).toHaveCount(0);
  await page.getByRole('button', { name: 'Reset' }).click();
  await findings(page).first().getByRole('link').click();
  await expect(page).toHaveURL(/null-field/);
  await page.goBack();
  await expect(findings(page)).toHaveCount(3);
});

test('beans without startup code are folded away', async ({ page }) => {
  await open(page, '/explain#example=rule-three-traps');
  await expect(steps(page)).toContainText('priceCache.load()');
  await expect(steps(page)).not.toContainText('new searchIndex');
  await page.getByLabel('Bean creation').check();
  await expect(steps(page)).toContainText('new searchIndex');
});

for (const [how, openFolder] of Object.entries({
  chosen: (page, folder) => choose(page, 'Open folder', folder),
  dropped: drop,
})) {
  test(`a ${how} folder brings its version, and leaves out its tests`, async ({ page }) => {
    await open(page, '/explain');
    await expect(editor(page)).toBeVisible();
    await openFolder(page, writeProject(PROJECT));
    const version = page.getByLabel('Spring Boot version').first();
    await expect(findings(page)).toHaveText([/note.*javax-ignored/]);
    await expect(version).toHaveValue('3.5');
    await expect(page.getByRole('list', { name: 'Not read' })).toContainText('Jobs.kt');
    await expect(steps(page)).not.toContainText('fake');

    await findings(page).getByRole('button', { name: 'Cache.java:6' }).click();
    await expect(markedLine(page)).toContainText('void fill()');
    await version.selectOption('4.2');
    await expect(findings(page)).toHaveText([/error.*javax-ignored/]);
    await page.getByLabel('Profiles').fill('dev');
    await expect(steps(page)).toContainText('seed.run()');
    await expect(verdicts(page)).toContainText('Kotlin is not read');
  });
}

test('choosing an application leaves out the findings of the others', async ({ page }) => {
  await open(page, '/explain');
  const billing = MAIN.replaceAll('shop', 'billing').replaceAll('Shop', 'Billing');
  await choose(
    page,
    'Open folder',
    writeProject({
      'shop/pom.xml': PROJECT['pom.xml'],
      'shop/src/main/java/shop/ShopApplication.java': MAIN,
      'shop/src/main/java/shop/Cache.java': PROJECT['src/main/java/shop/Cache.java'],
      'billing/pom.xml': PROJECT['pom.xml'],
      'billing/src/main/java/billing/BillingApplication.java': billing,
    }),
  );
  const application = page.getByRole('combobox', { name: 'Application' });
  await expect(findings(page)).toHaveText([/javax-ignored/]);
  await application.selectOption('billing.BillingApplication');
  await expect(verdicts(page)).toHaveText([/billing\.BillingApplication/]);
  await expect(page.getByRole('region', { name: 'Result' })).toContainText('No findings');

  await editor(page).fill(billing.replaceAll('Billing', 'Renamed'));
  await expect(page.getByRole('alert')).toContainText('No application has the main class');
  await application.selectOption('All 2');
  await expect(findings(page)).toHaveText([/javax-ignored/]);
  await expect(application).toContainText('billing.RenamedApplication');
});

test('a long reading shows its progress and can be cancelled', async ({ page }) => {
  const methods = Array.from(
    { length: 9000 },
    (_, at) => `int m${at}(int a) { return a * ${at}; }`,
  ).join('\n');
  const files = Array.from({ length: 100 }, (_, at) => [
    `Big${at}.java`,
    `class Big${at} { ${methods} }`,
  ]);
  await open(page, '/explain');
  await choose(
    page,
    'Open folder',
    writeProject({ ...Object.fromEntries(files), 'App.java': WARM_UP }),
  );
  await expect(page.getByText(/Reading \d+ of 101 files/)).toBeVisible();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByText('Cancelled.')).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(0);

  await page.getByRole('button', { name: 'Clear' }).click();
  await editor(page).fill(WARM_UP);
  await expect(steps(page)).toContainText('warmup.load()');
});

test('bad input gets a reason, and what was open can be had back', async ({ page }) => {
  await open(page, '/explain#example=no-such-thing');
  await expect(page.getByRole('alert')).toHaveText('There is no example “no-such-thing”.');
  await editor(page).fill(WARM_UP);
  await page.getByRole('button', { name: 'Clear' }).click();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(editor(page)).toContainText('class Warmup');

  const binary = {
    name: '<img src=x>.java',
    mimeType: 'text/plain',
    buffer: Buffer.from([0xca, 0xfe, 0, 0]),
  };
  await choose(page, 'Open files', binary);
  await expect(page.getByRole('list', { name: 'Not read' })).toHaveText(
    '<img src=x>.java It is a binary file, not text.',
  );
  await expect(steps(page)).toContainText('warmup.load()');
});

test('a reader that did not load can be tried again', async ({ page, expectedErrors }) => {
  expectedErrors.push(/Failed to load/);
  await page.route('**/java-reader.*', (route) => route.abort());
  await open(page, '/explain');
  await editor(page).fill(WARM_UP);
  await expect(page.getByRole('alert')).toHaveText('The Java reader could not be loaded.');
  await page.unroute('**/java-reader.*');
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(steps(page)).toContainText('warmup.load()');
});

test('no other page loads the reader or the Java editor', async ({ page }) => {
  const loaded = [];
  page.on(
    'response',
    (response) => /\.js(on)?$/.test(response.url()) && loaded.push(response.text()),
  );
  const hasAny = async () =>
    (await Promise.all(loaded)).some((text) => /tree-sitter|MarkerAnnotation/.test(text));
  await open(page, '/docs/reference/explain');
  await page.waitForLoadState('networkidle');
  expect(await hasAny()).toBe(false);
  await open(page, '/explain#example=all-seven');
  await expect(steps(page)).toBeVisible();
  expect(await hasAny()).toBe(true);
});

test('a result is accessible, and on a phone a finding brings its line into view', async ({
  page,
}) => {
  await open(page, '/explain#example=rule-never-fires');
  await findings(page).first().getByRole('button').click();
  await checkAccessibility(page);
  await findings(page).last().getByRole('button').click();
  await expect(markedLine(page)).toBeInViewport();
});

const TWIN = 'examples/failure-in-bean';

test('a pasted log is diagnosed, stays text, and is neither sent nor stored', async ({
  page,
  context,
}) => {
  const log = readFileSync(`${TWIN}/recordings/4.2.log`, 'utf8');
  const sent = [];
  context.on('request', (request) => sent.push(request.url(), request.postData()));
  await open(page, '/explain');
  await editor(page).fill(log.replaceAll('No mail server', '<img src=x> hunter2'));
  await expect(verdicts(page)).toHaveText([
    /^Fails.*mailer\.connect\(\).*IllegalStateException: <img src=x> hunter2/,
  ]);
  const picture = page.getByRole('list', { name: 'The order of startup' });
  await expect(picture).toContainText(/@PostConstruct\s*Fails here.*mailer\s*InitializingBean/);
  await verdicts(page).getByRole('button', { name: /^line/ }).click();
  await expect(markedLine(page)).toContainText('Caused by: java.lang.IllegalStateException');
  await checkAccessibility(page);

  const stored = await page.evaluate(() => JSON.stringify([sessionStorage, localStorage]));
  expect([stored, page.url(), ...sent].join()).not.toContain('hunter2');
});

test('a log beside source leads to its line, and only the source outlives a reload', async ({
  page,
}) => {
  await open(page, '/explain');
  await editor(page).fill(readFileSync(`${TWIN}/App.java`, 'utf8'));
  await page.getByRole('button', { name: 'Paste a log' }).click();
  await editor(page).fill(readFileSync(`${TWIN}/recordings/4.2.log`, 'utf8'));
  await expect(verdicts(page).first()).toContainText('From the log');
  await page.reload();
  await expect(verdicts(page)).toHaveText([/From the source/]);

  await choose(page, 'Open files', [`${TWIN}/App.java`, `${TWIN}/recordings/4.2.log`]);
  await verdicts(page)
    .getByRole('button', { name: /Mailer\.connect/ })
    .click();
  await expect(markedLine(page)).toContainText('throw new IllegalStateException');
});

test('a dropped thread dump shows its deadlock', async ({ page }) => {
  await open(page, '/explain');
  await expect(editor(page)).toBeVisible();
  await drop(page, join(process.cwd(), 'examples/deadlock-broken/recordings/4.2.dump.txt'));
  await expect(verdicts(page)).toHaveText([/^Hangs.*deadlocked in .* priceCache\.load\(\)/]);
});

test('a certain failure leaves steps not reached, and a property can undo it', async ({ page }) => {
  await open(page, '/explain#example=constructor-injection-cycle');
  await expect(verdicts(page)).toHaveText([/^Fails/]);
  await expect(steps(page)).toContainText(/port opens\s*not reached/);
  await page.getByLabel('Properties').fill('spring.main.lazy-initialization');
  await expect(page.getByRole('alert')).toContainText('as key=value');
  await page.getByLabel('Properties').fill('spring.main.lazy-initialization=true');
  await expect(steps(page)).toBeVisible();
  await expect(steps(page)).not.toContainText('not reached');
});

test('pasted Kotlin is told that it is not read', async ({ page }) => {
  await open(page, '/explain');
  await editor(page).fill('@Component\nclass Cache {\n  @PostConstruct fun load() {}\n}');
  await expect(page.getByRole('alert')).toContainText('This is Kotlin, and only Java is read.');
});
