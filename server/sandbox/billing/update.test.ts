import { beforeEach, describe, expect, it } from '@jest/globals';
import type Stripe from 'stripe';
import { DAY } from '../clock';
import { control, delivered, deliveredTypes, useSandbox, visit } from '../testing/harness';
import { holdings, portalUrl, seller, subscribe, VISA } from '../testing/scenes';

const harness = useSandbox();
/** April has thirty days. */
const START = Date.parse('2024-04-01T00:00:00Z') / 1000;
const setDay = (day: number) => control(harness, 'PUT', '/clock', { now: START + day * DAY });

beforeEach(async () => void (await setDay(0)));

/** A subscription at 20.05 a month, and the ways to act on it. */
async function subscribed(data: Stripe.Checkout.SessionCreateParams.SubscriptionData = {}) {
  const { subscriptions, products } = harness.stripe.v1;
  const on = await seller(harness);
  const { id, customer } = (await subscribe(harness, on, VISA, data)).subscription;
  const { id: product } = await products.create({ name: 'Pro' }, on);
  const expand = ['latest_invoice', 'customer'];
  const read = () => subscriptions.retrieve(id, { expand }, on);
  const update = (params: Stripe.SubscriptionUpdateParams) =>
    subscriptions.update(id, { ...params, expand }, on);
  const change = async (
    amount: number,
    interval: 'month' | 'year' = 'month',
    params: Stripe.SubscriptionUpdateParams = {},
  ) =>
    update({
      items: [
        ...(await read()).items.data.map((item) => ({ id: item.id, deleted: true })),
        { price_data: { product, currency: 'usd', unit_amount: amount, recurring: { interval } } },
      ],
      proration_behavior: 'always_invoice',
      payment_behavior: 'error_if_incomplete',
      ...params,
    });
  const renew = () => control(harness, 'POST', `/subscriptions/${id}/renew`).then(read);
  await delivered(harness);
  return { on, id, customer, read, update, change, renew };
}

describe("a customer's balance", () => {
  it('is adjusted in its own currency, and the next invoice includes it', async () => {
    const { on, customer, renew } = await subscribed();
    const { customers } = harness.stripe.v1;
    const adjust = (amount: number, currency = 'usd') =>
      customers.createBalanceTransaction(String(customer), { amount, currency }, on);
    await expect(adjust(100, 'eur')).rejects.toMatchObject({ param: 'currency' });
    await adjust(-500);
    await adjust(200);
    expect((await customers.listBalanceTransactions(String(customer), {}, on)).data).toMatchObject([
      { amount: 200, ending_balance: -300 },
      { amount: -500, ending_balance: -500 },
    ]);
    expect(await renew()).toMatchObject({
      latest_invoice: { amount_paid: 1705 },
      customer: { balance: 0 },
    });
  });
});

describe('changing plan', () => {
  it('prorates from a given date, which must be within the period', async () => {
    const { change } = await subscribed();
    await setDay(24);
    for (const wrong of [
      { proration_date: START - 1 },
      { proration_date: START, proration_behavior: 'none' as const },
    ])
      await expect(change(5000, 'month', wrong)).rejects.toMatchObject({ param: 'proration_date' });
    expect(await change(5000, 'month', { proration_date: START + 18 * DAY })).toMatchObject({
      latest_invoice: { amount_paid: 1198 },
    });
  });

  it('credits the unused time and charges the rest of the period, with the fee', async () => {
    const { on, id, change } = await subscribed({ metadata: { plan: 'basic' } });
    await setDay(18);
    expect(await change(5000, 'month', { metadata: { plan: 'pro' } })).toMatchObject({
      items: { data: [{ current_period_end: START + 30 * DAY, price: { unit_amount: 5000 } }] },
      latest_invoice: {
        billing_reason: 'subscription_update',
        amount_paid: 1198,
        lines: { data: [{ amount: -802 }, { amount: 2000 }] },
      },
    });
    expect(await holdings(harness, on)).toBe(1804 + 1198 - 120);
    const { data } = await harness.stripe.v1.invoices.list({ subscription: id }, on);
    expect(data.map(({ parent }) => parent?.subscription_details?.metadata?.plan)).toEqual([
      'pro',
      'basic',
    ]);
  });

  it.each([
    ['year', 'unchanged', 365],
    ['month', 'now', 30],
  ] as const)(
    'to a %s with the anchor %s starts a whole new period',
    async (interval, type, days) => {
      const { change, update } = await subscribed();
      await update({ cancel_at_period_end: true });
      await setDay(18);
      const end = START + (18 + days) * DAY;
      expect(await change(9000, interval, { billing_cycle_anchor: { type } })).toMatchObject({
        cancel_at: end,
        items: { data: [{ current_period_end: end }] },
        latest_invoice: { amount_paid: 9000 - 802 },
      });
    },
  );

  it('keeps a credit, and an amount too small to charge, for the next invoices', async () => {
    const { on, change, renew } = await subscribed();
    expect(await change(675)).toMatchObject({
      customer: { balance: -1330 },
      latest_invoice: { total: -1330, amount_due: 0 },
    });
    expect(await renew()).toMatchObject({
      customer: { balance: -655 },
      latest_invoice: { status: 'paid', amount_paid: 0 },
    });
    expect((await renew()).customer).toMatchObject({ balance: 20 });
    expect(await renew()).toMatchObject({
      customer: { balance: 0 },
      latest_invoice: { total: 675, amount_paid: 695 },
    });
    expect(await holdings(harness, on)).toBe(1804 + 695 - 70);
  });

  it.each([
    [{ trial_period_days: 7 }, 'always_invoice'],
    [{}, 'none'],
  ] as const)(
    'with %j and %s bills nothing until the next period',
    async (data, proration_behavior) => {
      const { change, renew } = await subscribed(data);
      await change(5000, 'month', { proration_behavior });
      expect(await deliveredTypes(harness)).toEqual(['customer.subscription.updated']);
      expect((await renew()).latest_invoice).toMatchObject({ amount_paid: 5000 });
    },
  );

  it('changes nothing when the card is declined', async () => {
    const { on, customer, change, read } = await subscribed();
    await visit(`${await portalUrl(harness, on, customer)}/card`, { card: '4000000000000341' });
    const before = await read();
    await delivered(harness);
    await expect(change(5000, 'year', { metadata: { plan: 'pro' } })).rejects.toMatchObject({
      type: 'StripeCardError',
      code: 'card_declined',
    });
    expect(await read()).toEqual(before);
    expect(await deliveredTypes(harness)).toEqual([]);
  });

  it('refuses to leave no item, or to guess at prorations', async () => {
    const { change, read } = await subscribed();
    const items = (await read()).items.data.map(({ id }) => ({ id, deleted: true }));
    await expect(change(1, 'month', { items })).rejects.toMatchObject({ param: 'items' });
    await expect(change(5000, 'month', { proration_behavior: undefined })).rejects.toMatchObject({
      param: 'proration_behavior',
    });
  });
});

describe('cancelling', () => {
  it("can be set for the period's end or a date, and taken back", async () => {
    const { update, renew } = await subscribed();
    expect(await update({ cancel_at_period_end: true })).toMatchObject({
      cancel_at_period_end: true,
      cancel_at: START + 30 * DAY,
    });
    expect((await update({ cancel_at_period_end: false })).cancel_at).toBeNull();
    await update({ cancel_at: START + DAY });
    expect((await update({ cancel_at: '' })).cancel_at).toBeNull();
    await expect(update({ cancel_at: START })).rejects.toMatchObject({ param: 'cancel_at' });

    await update({ cancel_at: START + 40 * DAY });
    expect((await renew()).status).toBe('active');
    expect(await renew()).toMatchObject({ status: 'canceled', ended_at: START + 40 * DAY });
  });

  it('at once refunds nothing, and leaves a failed invoice open', async () => {
    const { on, id, read, update } = await subscribed();
    await control(harness, 'POST', `/subscriptions/${id}/renew`, { outcome: 'failed' });
    await delivered(harness);
    await harness.stripe.v1.subscriptions.cancel(id, {}, on);
    expect(await deliveredTypes(harness)).toEqual(['customer.subscription.deleted']);
    expect(await read()).toMatchObject({ status: 'canceled', latest_invoice: { status: 'open' } });
    expect(await holdings(harness, on)).toBe(1804);
    await expect(update({ cancel_at: '' })).rejects.toThrow('only its metadata');
  });
});
