import { describe, expect, it } from '@jest/globals';
import {
  control,
  delivered,
  deliveredTypes,
  MARKETPLACE,
  useSandbox,
  visit,
} from '../testing/harness';
import {
  BANK_DEBIT,
  buy,
  checkout,
  holdings,
  onboardingUrl,
  seller,
  VISA,
} from '../testing/scenes';

const harness = useSandbox();

describe('paying by card', () => {
  it('completes the session, returns the buyer and tells both destinations', async () => {
    const on = await seller(harness);
    const { id, url } = await checkout(harness, on, 10_000, {
      customer_email: 'buyer@example.com',
      payment_intent_data: { application_fee_amount: 1000 },
    });

    expect(await visit(url, { card: '4242 4242 4242 4242' })).toMatchObject({
      status: 303,
      location: `${MARKETPLACE}/thanks?session=${id}`,
    });
    expect(await harness.stripe.v1.checkout.sessions.retrieve(id, {}, on)).toMatchObject({
      status: 'complete',
      payment_status: 'paid',
      url: null,
      customer_details: { email: 'buyer@example.com' },
    });
    const events = await delivered(harness);
    expect(
      events.map(({ type, destination, account }) => [type, destination, account]).sort(),
    ).toEqual([
      ['application_fee.created', 'platform', undefined],
      ['charge.succeeded', 'connect', on.stripeAccount],
      ['charge.updated', 'connect', on.stripeAccount],
      ['checkout.session.completed', 'connect', on.stripeAccount],
    ]);
    const snapshot = (type: string) => events.find((event) => event.type === type)?.object;
    expect(snapshot('charge.succeeded')).toMatchObject({
      balance_transaction: null,
      application_fee: null,
    });
    expect(snapshot('charge.updated')).toMatchObject({
      application_fee: snapshot('application_fee.created')?.id,
    });
  });

  it("hands the PaymentIntent's data to the charge, and keeps the session's metadata from it", async () => {
    const shipping = { name: 'A Buyer', address: { line1: '1 Main St', country: 'US' } };
    const data = {
      transfer_group: 'order-1',
      description: 'Order 1',
      metadata: { a: '1' },
      shipping,
    };
    const charge = await buy(harness, {}, 500, { metadata: { b: '2' }, payment_intent_data: data });
    expect(charge).toMatchObject(data);
    expect(charge.metadata).toEqual({ a: '1' });
  });

  it('takes one payment however often the form is sent', async () => {
    const { url } = await checkout(harness, {}, 1000);
    const answers = await Promise.all([visit(url, VISA), visit(url, VISA), visit(url, VISA)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([303, 410, 410]);
    expect((await harness.stripe.v1.charges.list()).data).toHaveLength(1);
  });

  it('declines with the reason and the number kept, and lets another card pay', async () => {
    const { id, url } = await checkout(harness, {}, 1000);
    const declined = await visit(url, { card: '4000000000009995' });
    expect(declined.status).toBe(402);
    expect(declined.text).toContain('Your card has insufficient funds.');
    expect(declined.text).toContain('value="4000000000009995"');
    expect(await deliveredTypes(harness)).toEqual(['charge.failed']);
    expect(await holdings(harness, {})).toBe(0);

    const { payment_intent } = await harness.stripe.v1.checkout.sessions.retrieve(id);
    const intent = () => harness.stripe.v1.paymentIntents.retrieve(String(payment_intent));
    expect(await intent()).toMatchObject({
      status: 'requires_payment_method',
      last_payment_error: { decline_code: 'insufficient_funds' },
    });
    await visit(url, VISA);
    expect(await intent()).toMatchObject({ status: 'succeeded', last_payment_error: null });
  });

  it('declines a number that is no test card', async () => {
    const { url } = await checkout(harness, {}, 1000);
    expect((await visit(url, { card: '4111111111111111' })).status).toBe(402);
  });

  it('charges a 3-D Secure card only once it is authenticated', async () => {
    const { url } = await checkout(harness, {}, 1000);
    const card = '4000002760003184';
    expect((await visit(url, { card })).text).toContain('Complete authentication');
    expect((await visit(url, { card, authentication: 'fail' })).status).toBe(402);
    expect((await harness.stripe.v1.charges.list()).data).toEqual([]);
    expect((await visit(url, { card, authentication: 'complete' })).status).toBe(303);
  });

  it('declines once the seller is no longer verified', async () => {
    const on = await seller(harness);
    const { url } = await checkout(harness, on, 1000);
    await visit(await onboardingUrl(harness, on.stripeAccount), { outcome: 'rejected' });
    expect((await visit(url, VISA)).status).toBe(402);
    expect((await visit(url, BANK_DEBIT)).status).toBe(402);
  });

  it('makes no PaymentIntent when nothing is due', async () => {
    const { id, url } = await checkout(harness, {}, 0);
    await visit(url, VISA);
    expect(await harness.stripe.v1.checkout.sessions.retrieve(id)).toMatchObject({
      payment_status: 'no_payment_required',
      payment_intent: null,
    });
  });
});

describe('paying by bank debit', () => {
  it.each([
    [
      'paid',
      'paid',
      5000,
      ['charge.succeeded', 'charge.updated', 'checkout.session.async_payment_succeeded'],
    ],
    ['failed', 'unpaid', 0, ['charge.failed', 'checkout.session.async_payment_failed']],
  ])('completes unpaid, then settles as %s', async (outcome, paymentStatus, held, events) => {
    const on = await seller(harness);
    const { id, url } = await checkout(harness, on, 5000);
    await visit(url, BANK_DEBIT);
    expect(await delivered(harness)).toMatchObject([
      { type: 'checkout.session.completed', object: { payment_status: 'unpaid' } },
    ]);
    expect(await holdings(harness, on)).toBe(0);

    const settle = () => control(harness, 'POST', `/checkout-sessions/${id}/settle`, { outcome });
    expect((await settle()).body).toMatchObject({ payment_status: paymentStatus });
    expect(await deliveredTypes(harness)).toEqual(events);
    expect((await settle()).status).toBe(400);
    expect(await holdings(harness, on)).toBe(held);
  });
});

describe('expiry', () => {
  it('closes the page, and happens only once', async () => {
    const { id, url } = await checkout(harness, {}, 1000);
    expect((await harness.stripe.v1.checkout.sessions.expire(id)).status).toBe('expired');
    expect((await visit(url, VISA)).status).toBe(410);
    expect((await control(harness, 'POST', `/checkout-sessions/${id}/expire`)).status).toBe(400);
    expect(await deliveredTypes(harness)).toEqual(['checkout.session.expired']);
  });

  it("comes when the sandbox's clock reaches expires_at", async () => {
    const { expires_at } = await checkout(harness, {}, 1000);
    await control(harness, 'PUT', '/clock', { now: expires_at - 1 });
    expect(await deliveredTypes(harness)).toEqual([]);
    await control(harness, 'PUT', '/clock', { now: expires_at });
    expect(await deliveredTypes(harness)).toEqual(['checkout.session.expired']);
  });
});
