import type { Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import type { Product } from '../../shared/src';
import { call, listProduct, openVerifiedShop, signInAsDemo, signUp, unique } from './helpers/api';
import { inspect } from './helpers/inspect';
import { checkOut } from './helpers/sales';
import { CARDS, control } from './helpers/sandbox';
import { field, figure, follow, openTab, press } from './helpers/steps';
import { expect, test } from './helpers/test';

const BUYER = unique('Bea ');

test('a plan change shows in the seller’s statement and in the ledger', async ({
  page: buyer,
  newVisitor,
}) => {
  const [seller, owner] = [await newVisitor(), await newVisitor()];
  const shop = await openVerifiedShop(seller);
  const club = await listProduct(seller, shop, {
    title: 'Candle club',
    kind: 'service',
    variants: [
      { title: 'Monthly', price: 1000, interval: 'month' },
      { title: 'Yearly', price: 10_000, interval: 'year' },
    ],
  });
  const orderNumber = await subscribe(buyer, club);

  await test.step('the buyer changes plan, cancels and resumes', () => manageSubscription(buyer));
  await test.step('the seller sees the subscriber', () => seeSubscriber(seller));
  await test.step('the seller is paid out, and the statement adds up', async () => {
    await control(`POST /accounts/${shop.stripeAccountId}/payout`);
    await expect
      .poll(() => call(seller, `GET /v1/sellers/${shop.id}/payouts`))
      .toMatchObject({ data: [{ status: 'paid' }] });
    await readStatement(seller);
  });
  await test.step('the owner reconciles', () => reconcile(owner));
  await test.step('the owner finds the order in the ledger', () =>
    findInLedger(owner, orderNumber));
});

async function subscribe(buyer: Page, club: Product): Promise<number> {
  const email = await signUp(buyer, BUYER);
  const { url, orderId } = await checkOut(buyer, [club], { email });
  await buyer.request.post(String(url), { form: { card: CARDS.good }, maxRedirects: 0 });
  return (await call<{ number: number }>(buyer, `POST /v1/orders/${orderId}/refresh`)).number;
}

async function manageSubscription(page: Page): Promise<void> {
  const subscription = page.getByRole('list', { name: 'Subscriptions' });
  const dialog = page.getByRole('dialog');
  await page.goto('/account/subscriptions');
  await press(page, 'Change plan');
  await expect(field(dialog, 'Yearly')).toHaveAccessibleDescription(/\$100\.00 per year/);
  await inspect(page);
  await dialog.getByRole('button', { name: /^Pay \$\d+\.\d\d and change plan$/ }).click();
  await expect(subscription).toContainText('$100.00 / year');

  await press(page, 'Cancel');
  await press(dialog, 'Cancel subscription');
  await expect(subscription).toContainText(/Ends on.*You have access/);
  await press(page, 'Resume');
  await expect(subscription).toContainText('Renews on');
}

async function seeSubscriber(page: Page): Promise<void> {
  await page.goto('/seller/subscribers');
  await expect(page.getByRole('row', { name: BUYER })).toContainText(/Yearly.*Active.*Has access/);
  await expect(figure(page, 'Recurring revenue')).toContainText('$8.33');
}

async function readStatement(page: Page): Promise<void> {
  // The month's 10.00 is credited in full against the year's 100.00.
  await openTab(page, 'Payouts');
  await expect(page.getByRole('row', { name: 'Paid' })).toContainText('$90.00');
  await expect(figure(page, 'Available')).toContainText('$0.00');

  await openTab(page, 'Statements');
  await expect(page.locator('dl > div')).toHaveText([
    'Opening balance$0.00',
    'Sales, net of commission (2)$90.00',
    'Payouts (1)−$90.00',
    'Closing balance$0.00',
  ]);
  await expect(page.locator('tbody tr')).toHaveCount(3);

  const download = page.waitForEvent('download');
  await follow(page, 'Download CSV');
  expect(await readFile(await (await download).path(), 'utf8')).toContain('81.00');
}

async function reconcile(page: Page): Promise<void> {
  await signInAsDemo(page, 'Owner');
  await page.goto('/admin/reconciliation');
  await press(page, 'Reconcile last 30 days');
  await expect(page.getByRole('heading', { name: 'Your ledger matches Stripe' })).toBeVisible();
  await expect(figure(page, 'Checked')).toContainText(/[1-9]/);
}

async function findInLedger(page: Page, orderNumber: number): Promise<void> {
  const entries = page.getByRole('list', { name: 'Entries' }).getByRole('listitem');
  await openTab(page, 'Ledger');
  await follow(page, `Order #${orderNumber}`);
  await expect(field(page, 'Order number')).toHaveValue(String(orderNumber));
  await field(page, 'Entry type').selectOption('Sale');
  await expect(entries).toHaveText([/Seller earnings\$9\.00/]);
  await expect(entries).toContainText('Commission$1.00');
}
