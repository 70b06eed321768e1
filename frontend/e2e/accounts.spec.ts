import type { Page } from '@playwright/test';
import { createStack } from './support/data';
import { expect, expectAccessible, test } from './support/test';

import { choosePassword, signIn, signInAs } from './support/user';

async function openFromMenu(page: Page, item: string) {
  await page.getByRole('button', { name: /^Account of/ }).click();
  await page.getByRole('menuitem', { name: item }).click();
}

test.use({ signedIn: false, expectedErrors: /status of 401|ERR_INCOMPLETE_CHUNKED_ENCODING/ });

test('a colleague is invited, works and is disabled', async ({ page, portal, browser }) => {
  const chief = await signInAs(page, 'administrator');
  await page.goto('/');

  await openFromMenu(page, 'People');
  await page.getByRole('button', { name: 'Invite someone' }).click();
  await page.getByLabel('Username').fill('colleague');
  await page.getByRole('button', { name: 'Create the link' }).click();
  const invitation = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.getByRole('button', { name: 'Done' }).click();
  await expectAccessible(page);

  const colleague = await (await browser.newContext({ baseURL: portal.url })).newPage();
  await choosePassword(colleague, invitation);
  const stackId = await createStack(colleague.request, { name: '<b>Deleted by mistake</b>' });
  await colleague.request.delete(`/api/stacks/${stackId}`);

  await test.step('the bin gives back what was deleted, and the log says who did it', async () => {
    await openFromMenu(page, 'Bin');
    await page.getByRole('button', { name: 'Restore: <b>Deleted by mistake</b>' }).click();
    await expect(page.getByText('Restored <b>Deleted by mistake</b>.')).toBeVisible();
    await openFromMenu(page, 'Audit log');
    await page.getByRole('searchbox').fill('colleague deleted');
    await expect(page.getByRole('row')).toHaveCount(2);
    await expect(page.getByRole('row').last()).toContainText('<b>Deleted by mistake</b>');
  });

  await test.step('a token works until it is revoked', async () => {
    await openFromMenu(colleague, 'Account and tokens');
    await colleague.getByLabel('What the token is for').fill('Bench 2');
    await colleague.getByRole('button', { name: 'Create a token' }).click();
    const headers = {
      Authorization: `Bearer ${await colleague.getByRole('textbox', { name: 'Token', exact: true }).inputValue()}`,
    };
    await colleague.getByRole('button', { name: 'Done' }).click();
    expect((await fetch(`${portal.url}/api/stacks`, { headers })).status).toBe(200);
    await colleague.getByRole('button', { name: 'Revoke: Bench 2' }).click();
    await colleague.getByRole('button', { name: 'Revoke', exact: true }).click();
    await expect(colleague.getByText('You have no tokens')).toBeVisible();
    expect((await fetch(`${portal.url}/api/stacks`, { headers })).status).toBe(401);
  });

  await test.step('disabling sends an open page back to sign-in', async () => {
    await openFromMenu(page, 'People');
    await page.getByRole('button', { name: 'Disable: colleague' }).click();
    await page.getByRole('button', { name: 'Disable', exact: true }).click();
    await expect(colleague.getByRole('heading', { name: 'Sign in' })).toBeVisible();
    await colleague.context().close();
  });

  await test.step('a link to a page leads there after sign-in', async () => {
    await openFromMenu(page, 'Sign out');
    await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
    await page.goto(`/stacks/${stackId}`);
    await signIn(page, chief, 'not the password');
    await expect(page.getByText('The username or password is wrong')).toBeVisible();
    await signIn(page, chief);
    await expect(page.getByRole('heading', { name: '<b>Deleted by mistake</b>' })).toBeVisible();
  });
});
