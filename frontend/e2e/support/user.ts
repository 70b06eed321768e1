import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';
import { ADMIN_TOKEN } from './portal';
import { expect } from './test';

const PASSWORD = 'warburg at low frequency';

/** Gives the page a real login of its own, which a download needs. Returns the username. */
export async function signInAs(page: Page, role: 'viewer' | 'member' | 'administrator'): Promise<string> {
  const username = `${role}-${randomUUID().slice(0, 8)}`;
  const invitation = await page.request.post('/api/admin/accounts', {
    headers: { Authorization: `Bearer ${ADMIN_TOKEN}` },
    data: { username, role },
  });
  const secret = new URL((await invitation.json()).url).hash.slice(1);
  const joined = await page.request.post('/api/sign-in/join', { data: { secret, password: PASSWORD } });
  expect(joined.status()).toBe(204);
  return username;
}

/** Follows a one-time link. Only the first administrator chooses a username. */
export async function choosePassword(page: Page, link: string, username?: string): Promise<void> {
  await page.goto(link);
  if (username) await page.getByLabel('Username').fill(username);
  await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
  await page.getByRole('button', { name: /and sign in$/ }).click();
  await expect(page.getByRole('button', { name: /^Account of/ })).toBeVisible();
}

export async function signIn(page: Page, username: string, password = PASSWORD): Promise<void> {
  await page.getByLabel('Username').fill(username);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.keyboard.press('Enter');
}

/** From the home page to the page of a new stack. */
export async function newStack(page: Page, name: string, kind?: string): Promise<void> {
  await page.goto('/');
  await page.getByRole('button', { name: 'New stack' }).click();
  if (kind) await page.getByLabel('Kind').selectOption({ label: kind });
  await page.getByRole('textbox', { name: 'Name' }).fill(name);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
}

/** Drags files or folders from the disk onto the page's header, as the operating system would. */
export async function drop(page: Page, ...files: string[]): Promise<void> {
  const browser = await page.context().newCDPSession(page);
  const drag = (type: 'dragEnter' | 'dragOver' | 'drop') =>
    browser.send('Input.dispatchDragEvent', { type, x: 700, y: 20, data: { items: [], files, dragOperationsMask: 1 } });
  await drag('dragEnter');
  await drag('dragOver');
  await expect(page.getByText('Drop to add to this stack')).toBeVisible();
  await drag('dragOver');
  await drag('dragOver');
  await drag('drop');
  await expect(page.getByText('Drop to add to this stack')).toBeHidden();
}

/** The file that an action downloads. */
export async function downloaded(page: Page, action: () => Promise<void>): Promise<Buffer> {
  const download = page.waitForEvent('download');
  await action();
  return readFile(await (await download).path());
}

const MOST_KEY_PRESSES = 80;

/** Reaches a control with the keyboard alone, and presses Enter on it. */
export async function activateByKeys(control: Locator, key: 'Tab' | 'Shift+Tab' | 'ArrowDown' = 'Tab'): Promise<void> {
  const { keyboard } = control.page();
  const element = await control.elementHandle();
  const focused = () => element?.evaluate((own) => own === document.activeElement);
  for (let presses = 0; presses < MOST_KEY_PRESSES && !(await focused()); presses++) await keyboard.press(key);
  expect(await focused(), `${key} reaches ${control}`).toBe(true);
  await keyboard.press('Enter');
}
