import { expect } from '@playwright/test';
import { launch, MARKETHALL } from '../support/instance';
import { test } from './fixtures';

test('markethall reconcile reports whether the ledger matches Stripe @long', async ({
  launcher,
  request,
}) => {
  const { place } = launcher;
  async function reconcile() {
    const command = launch(place, {}, [...MARKETHALL, 'reconcile']);
    return [await command.ended, command.stdout() + command.stderr()];
  }
  expect(await reconcile()).toEqual([1, expect.stringContaining('Start it first')]);

  await launcher.start().ready();
  expect(await reconcile()).toEqual([0, expect.stringContaining('Differences: 0.')]);

  const session = await request.post(`${place.sandboxUrl}/v1/checkout/sessions`, {
    headers: { authorization: 'Bearer sk_test_sandbox' },
    form: {
      mode: 'payment',
      success_url: place.url,
      'line_items[0][quantity]': 1,
      'line_items[0][price_data][currency]': 'usd',
      'line_items[0][price_data][unit_amount]': 777,
      'line_items[0][price_data][product_data][name]': 'Not sold here',
    },
  });
  await request.post((await session.json()).url, {
    form: { card: '4242424242424242' },
    maxRedirects: 0,
  });
  expect(await reconcile()).toEqual([
    1,
    expect.stringContaining('Stripe shows a payment of $7.77 that is missing from the ledger.'),
  ]);
});
