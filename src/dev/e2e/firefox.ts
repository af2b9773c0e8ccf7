import { expect } from '@playwright/test';
import puppeteer, { type Browser } from 'puppeteer-core';
import { findBrowser } from '../find-browser';

// Playwright needs a patched Firefox of its own. Puppeteer drives the one that readers have.

const PREFERENCES = {
  // Puppeteer turns off updates and telemetry. With no proxy and no way to look up a name, the rest
  // cannot call home either. The tests use addresses on loopback.
  'network.proxy.type': 0,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'dom.push.connection.enabled': false,
  // `write` pastes, and on a busy machine the permission to fill the clipboard can expire first.
  'dom.events.testing.asyncClipboard': true,
  // These would start processes that no test needs.
  'dom.ipc.processPrelaunch.enabled': false,
  'browser.newtab.preload': false,
};

export function launchFirefox(): Promise<Browser> {
  return puppeteer.launch({
    browser: 'firefox',
    executablePath: findBrowser('Firefox'),
    extraPrefsFirefox: PREFERENCES,
    defaultViewport: { width: 1280, height: 900 },
  });
}

/** A tab with storage of its own, as a reader uses it. Closing it fails on any error that it had. */
export async function openTab(firefox: Browser) {
  const context = await firefox.createBrowserContext();
  const page = await context.newPage();
  const errors = [];
  const expectedErrors: RegExp[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));

  const textOf = (selector: string) =>
    page.evaluate(
      (css) => [...document.querySelectorAll(css)].map((each) => each.textContent).join('\n'),
      selector,
    );
  async function pressWithControl(key: string) {
    const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
    await page.keyboard.down(modifier);
    await page.keyboard.press(key);
    await page.keyboard.up(modifier);
  }

  return {
    page,
    expectedErrors,
    textOf,
    /** Waits until the elements' text holds a string, or matches a pattern. */
    expectText: (selector: string, text: string | RegExp) =>
      expect.poll(() => textOf(selector), { message: selector, intervals: [50] }).toMatch(text),
    click: (selector: string, text: string) =>
      page.locator(`${selector}::-p-text(${JSON.stringify(text)})`).click(),
    async open(address: string) {
      await page.goto(address);
      await page.waitForSelector('html[data-has-hydrated="true"]');
    },
    /** Pastes over all that the editor on show holds. */
    async write(source: string) {
      const editor = await page.waitForFunction(() =>
        [...document.querySelectorAll('.cm-content')].find((each) => each.checkVisibility()),
      );
      await editor.focus();
      await page.evaluate((text) => navigator.clipboard.writeText(text), source);
      await pressWithControl('a');
      await pressWithControl('v');
    },
    async close() {
      await context.close();
      const unexpected = errors.filter((text) => !expectedErrors.some((known) => known.test(text)));
      expect(unexpected, 'console errors').toEqual([]);
    },
  };
}
