import { expect, it } from '@jest/globals';
import type Stripe from 'stripe';
import { control, useSandbox, visit } from '../testing/harness';
import { holdings, seller, subscribe, VISA } from '../testing/scenes';

const harness = useSandbox();

/** A subscription whose saved card failed when its trial ended. */
async function pastDue() {
  const on = await seller(harness);
  const { subscription } = await subscribe(
    harness,
    on,
    { card: '4000000000000341' },
    { trial_period_days: 7 },
  );
  const act = (verb: string, body?: object) =>
    control(harness, 'POST', `/subscriptions/${subscription.id}/${verb}`, body);
  const read = () =>
    harness.stripe.v1.subscriptions.retrieve(subscription.id, { expand: ['latest_invoice'] }, on);
  await act('renew');
  const url = ((await read()).latest_invoice as Stripe.Invoice).hosted_invoice_url ?? null;
  return { on, act, read, url };
}

it('retries a failed invoice until it is paid', async () => {
  const { on, act, read } = await pastDue();
  expect((await act('retry')).body.status).toBe('past_due');
  expect((await act('retry', { outcome: 'paid' })).body.status).toBe('active');
  expect((await read()).latest_invoice).toMatchObject({ status: 'paid', attempt_count: 3 });
  expect((await act('retry')).status).toBe(400);
  expect(await holdings(harness, on)).toBe(1804);
});

it('lets the buyer pay it once, with a card that then pays the renewals', async () => {
  const { on, act, read, url } = await pastDue();
  expect((await visit(url)).text).toContain('Pay $20.05');
  expect((await visit(url, { card: '4000000000000002' })).status).toBe(402);
  expect((await visit(url, { card: '4000002760003184' })).text).toContain(
    'Complete authentication',
  );
  expect(await visit(url, VISA)).toMatchObject({ status: 303, location: url });
  expect((await visit(url, VISA)).status).toBe(410);
  expect((await read()).status).toBe('active');

  expect((await act('renew')).body.status).toBe('active');
  expect(await holdings(harness, on)).toBe(2 * 1804);
});

it('stays past due while its latest invoice is unpaid', async () => {
  const { act, read, url } = await pastDue();
  await act('renew');
  await visit(url, VISA);
  expect((await read()).status).toBe('past_due');
  expect((await act('retry')).body.status).toBe('active');
});
