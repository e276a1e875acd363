import { readFile } from 'node:fs/promises';
import { listProduct, openVerifiedShop, signInAsDemo } from './helpers/api';
import { buy } from './helpers/sales';
import { field, figure, fill, follow, press } from './helpers/steps';
import { expect, test } from './helpers/test';

test('a seller sees their to-do list, and their sales for any period @long', async ({
  page,
  request,
}) => {
  const shop = await openVerifiedShop(page);
  const toDo = page.getByRole('region', { name: 'To do' });
  await page.goto('/seller');
  await expect(page.getByRole('link', { name: 'Set up shipping' })).toBeVisible();
  await expect(toDo).toBeHidden();

  const jug = await listProduct(page, shop, { title: 'Jug', variants: [{ price: 4000 }] });
  await page.reload();
  await expect(toDo.getByText('You’re all caught up')).toBeVisible();

  await buy({ request }, [jug]);
  await page.reload();
  await expect(toDo.getByRole('link')).toHaveText('1 order to fulfil');
  await expect(toDo.getByText('You’re all caught up')).toBeHidden();

  await follow(page, 'View reports');
  await expect(page.getByRole('row', { name: 'Jug' })).toContainText('$40.00');
  await expect(figure(page, 'Orders')).toContainText('1');
  await field(page, 'Date range').selectOption('Last 90 days');
  await press(page, 'Orders');
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Orders by week' })).toBeVisible();

  const download = page.waitForEvent('download');
  await follow(page, 'Export summary');
  expect(await readFile(await (await download).path(), 'utf8')).toContain(',1,40.00,');

  await fill(page, { To: '2020-12-31' });
  await expect(page.getByText('The end date can’t be before the start date.')).toBeVisible();
  await fill(page, { From: '2020-01-01' });
  await expect(page).toHaveURL(/from=2020-01-01&to=2020-12-31/);
  await expect(page.getByText('No sales in this period')).toBeVisible();
});

test('the owner sees top sellers, and the status of the Stripe connection', async ({ page }) => {
  await signInAsDemo(page, 'Owner');
  await page.goto('/admin?period=last12Months');
  await expect(figure(page, 'Refund rate')).toContainText('%');
  await expect(page.getByRole('table', { name: 'Top sellers' })).toContainText('Juniper Kiln');

  await page.goto('/admin/system');
  await expect(figure(page, 'Stripe (sandbox)')).toContainText('Stripe responded in');
});
