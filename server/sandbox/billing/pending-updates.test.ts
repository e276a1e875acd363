import { beforeEach, expect, it } from '@jest/globals';
import { DAY } from '../clock';
import { control, useSandbox, visit } from '../testing/harness';
import { BANK_DEBIT, once, VISA } from '../testing/scenes';

const harness = useSandbox();
const ALWAYS_3DS = { card: '4000002760003184' };
/** April has thirty days. */
const START = Date.parse('2024-04-01T00:00:00Z') / 1000;
const setDay = (day: number) => control(harness, 'PUT', '/clock', { now: START + day * DAY });

beforeEach(async () => void (await setDay(0)));

async function priceOf(unit_amount: number) {
  const { products, prices } = harness.stripe.v1;
  const { id: product } = await products.create({ name: 'Plan' });
  const recurring = { interval: 'month' } as const;
  return (await prices.create({ product, currency: 'usd', unit_amount, recurring })).id;
}

async function cardOnlyPage() {
  const params = {
    mode: 'subscription',
    line_items: [{ price: await priceOf(1000), quantity: 1 }],
    success_url: 'http://localhost/done',
    allowed_payment_method_types: ['card'],
    managed_payments: { enabled: false },
  };
  return harness.stripe.v1.checkout.sessions.create(params, once());
}

/** The platform's own subscription at 10.00 a month, and a change to 30.00 halfway through. */
async function subscribed(card) {
  const { checkout, subscriptions } = harness.stripe.v1;
  const page = await cardOnlyPage();
  await visit(page.url, { ...card, authentication: 'complete' });
  const { subscription: id } = await checkout.sessions.retrieve(page.id);
  const read = () => subscriptions.retrieve(id, { expand: ['latest_invoice'] });
  const items = [{ id: (await read()).items.data[0].id, price: await priceOf(3000) }];
  const details = { items, proration_behavior: 'always_invoice' };
  const change = (more = {}) =>
    subscriptions
      .update(id, { ...details, payment_behavior: 'pending_if_incomplete', ...more })
      .then(read);
  await setDay(15);
  return { id, read, details, change };
}

const at = (unit_amount: number) => ({ items: { data: [{ price: { unit_amount } }] } });

it('previews a change without making it, and then charges that amount', async () => {
  const { id, read, details, change } = await subscribed(VISA);
  const before = await read();
  expect(
    await harness.stripe.v1.invoices.createPreview({
      subscription: id,
      subscription_details: details,
    }),
  ).toMatchObject({ amount_due: 1000, lines: { data: [{ amount: -500 }, { amount: 1500 }] } });
  expect(await read()).toEqual(before);
  expect(await change()).toMatchObject({
    ...at(3000),
    pending_update: null,
    latest_invoice: { amount_paid: 1000 },
  });
});

it('holds a change until its invoice has passed 3-D Secure', async () => {
  const { read, change } = await subscribed(ALWAYS_3DS);
  await expect(change({ payment_behavior: 'error_if_incomplete' })).rejects.toMatchObject({
    code: 'subscription_payment_intent_requires_action',
  });
  const metadata = { plan: 'large' };
  const waiting = await change({ metadata });
  expect(waiting.metadata).toEqual({});
  expect(waiting).toMatchObject({
    ...at(1000),
    status: 'active',
    pending_update: { subscription_items: at(3000).items.data, metadata },
  });
  await visit(waiting.latest_invoice.hosted_invoice_url, {
    ...ALWAYS_3DS,
    authentication: 'complete',
  });
  expect(await read()).toMatchObject({ ...at(3000), pending_update: null, metadata });
});

it.each([
  ['is voided', ({ id }) => harness.stripe.v1.invoices.voidInvoice(id)],
  ['is a day old', () => setDay(16)],
])('drops a waiting change once its invoice %s', async (_when, act) => {
  const { read, change } = await subscribed(ALWAYS_3DS);
  const { latest_invoice: invoice } = await change();
  await act(invoice);
  expect(await read()).toMatchObject({ ...at(1000), pending_update: null });
  expect((await visit(invoice.hosted_invoice_url, VISA)).status).toBe(410);
});

it('refuses to combine a pending update with a cancellation', async () => {
  const { change } = await subscribed(VISA);
  await expect(change({ cancel_at_period_end: true })).rejects.toMatchObject({
    param: 'cancel_at_period_end',
  });
});

it('takes no bank debit on a page that allows only cards', async () => {
  expect((await visit((await cardOnlyPage()).url, BANK_DEBIT)).status).toBe(402);
});
