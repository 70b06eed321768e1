import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { ADMIN_TOKEN, type Portal, startPortal } from './portal';

interface TestOptions {
  /** Whether the page and `request` act as an administrator. */
  signedIn: boolean;
  /** Console errors that the test provokes, such as the browser's own line about a 422. Any other fails it. */
  expectedErrors: RegExp | null;
}

interface WorkerOptions {
  /** Files share a portal. One that needs it empty gives its own name here, at the price of another start. */
  portalName: string;
  /** The release whose stored data the portal starts on. */
  release: string | null;
  portal: Portal;
}

/** ARCWISE_E2E_URL names a portal that is already running with the tests' token, to save the start. */
const running = process.env.ARCWISE_E2E_URL;

export const test = base.extend<TestOptions, WorkerOptions>({
  signedIn: [true, { option: true }],
  expectedErrors: [null, { option: true }],
  portalName: ['shared', { option: true, scope: 'worker' }],
  release: [null, { option: true, scope: 'worker' }],
  portal: [
    async ({ portalName, release }, use) => {
      const portal =
        running && portalName === 'shared'
          ? { url: running, log: () => '', share: process.env.ARCWISE_WATCH_ROOTS ?? '', stop: async () => {} }
          : await startPortal(release);
      await use(portal);
      await portal.stop();
    },
    { scope: 'worker', timeout: 180_000 },
  ],
  baseURL: ({ portal }, use) => use(portal.url),
  extraHTTPHeaders: ({ signedIn }, use) => use(signedIn ? { Authorization: `Bearer ${ADMIN_TOKEN}` } : {}),
  page: async ({ page, portal, expectedErrors }, use) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(String(error.stack)));
    page.on('console', (message) => {
      if (message.type() === 'error' && !expectedErrors?.test(message.text()))
        faults.push(`${message.text()} at ${message.location().url}`);
    });
    page.on('request', (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(portal.url))
        faults.push(`A request left the portal: ${request.url()}`);
    });
    await use(page);
    expect(faults, 'errors in the browser').toEqual([]);
  },
});

export { expect };

/** The chart of this title, once it is drawn. */
export function chart(page: Page, title: string | RegExp): Locator {
  return page.getByRole('img', { name: title }).and(page.locator('[data-drawn]'));
}

/** Fails on a serious or critical finding of axe, and on a page that scrolls sideways. */
export async function expectAccessible(page: Page): Promise<void> {
  // The thousands of marks inside a chart are slow to scan, and hidden from assistive tools by its img role.
  const { violations } = await new AxeBuilder({ page })
    .exclude('.plot-container')
    .options({ resultTypes: ['violations'] })
    .analyze();
  const findings = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`));
  expect(findings).toEqual([]);
  await expect
    .poll(() => page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth), {
      message: 'overflow in px',
    })
    .toBeLessThanOrEqual(0);
}

/** Saves the page as a picture of the manual, when bin/screenshots asks for them. */
export async function picture(page: Page, name: string): Promise<void> {
  const folder = process.env.ARCWISE_SCREENSHOTS;
  if (folder) await page.screenshot({ path: `${folder}/${name}.png` });
}

/** Checks the page on a phone in the dark theme, where other tests seldom look. */
export async function expectGoodOnAPhone(page: Page, name: string): Promise<void> {
  await picture(page, name);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.setViewportSize({ width: 390, height: 844 });
  await expectAccessible(page);
  await picture(page, `${name}-phone`);
  await page.emulateMedia({ colorScheme: 'light' });
  await page.setViewportSize({ width: 1440, height: 900 });
}
