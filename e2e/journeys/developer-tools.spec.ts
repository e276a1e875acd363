import { openShop } from './helpers/api';
import { startSellerSite } from './helpers/seller-site';
import { field, figure, fill, follow, openTab, press } from './helpers/steps';
import { expect, test } from './helpers/test';

test('a seller creates an API key and a webhook endpoint, tests both, and revokes the key', async ({
  page,
}) => {
  await openShop(page);
  await page.goto('/seller/api-keys');
  await press(page, 'Create secret key');
  await fill(page, { Name: 'Stock sync' });
  await page.getByRole('combobox', { name: 'Orders and subscribers' }).selectOption('None');
  await press(page, 'Create key');
  const headers = { authorization: `Bearer ${await field(page, 'Secret key').inputValue()}` };
  const base = await field(page, 'API base URL').inputValue();
  const statusOf = async (path) => (await fetch(base + path, { headers })).status;
  expect([await statusOf('/products'), await statusOf('/orders')]).toEqual([200, 403]);
  await press(page, 'Revoke Stock sync');
  await press(page, 'Revoke key');
  await expect(page.getByText('API key revoked.')).toBeVisible();
  expect(await statusOf('/products')).toBe(401);

  const receiver = await startSellerSite();
  await openTab(page, 'Webhooks');
  await press(page, 'Add endpoint');
  await fill(page, { 'Endpoint URL': receiver.origin });
  await press(page, 'Add');
  await expect(field(page, 'Signing secret')).toHaveValue(/^whsec_/);
  await follow(page, receiver.origin);
  await press(page, 'Send test event');
  await expect(page.getByText('Delivered. The endpoint returned HTTP 200.')).toBeVisible();
  receiver.stop();
  await page.getByText('webhook.test').click();
  await expect(figure(page, 'Request body')).toContainText('"endpointId"');
  await press(page, 'Resend');
  await expect(page.getByRole('list', { name: 'Attempts' })).toContainText(
    'Couldn’t connect to the endpoint',
  );
});

test('the API reference sends a test request, and loads nothing from other hosts @long', async ({
  page,
  baseURL,
}) => {
  const origins = new Set();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  await page.goto('/api/reference#tag/marketplace/GET/capabilities');
  await page.getByRole('button', { name: /Test Request.*capabilities/ }).click();
  const response = page.waitForResponse('**/api/v1/capabilities');
  await page.getByRole('button', { name: /^Send/ }).first().click();
  expect(await (await response).json()).toMatchObject({ currency: 'usd' });
  expect([...origins]).toEqual([baseURL]);
});
