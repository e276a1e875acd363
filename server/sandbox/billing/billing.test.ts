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
  holdings,
  monthlyCheckout,
  portalUrl,
  seller,
  subscribe,
  VISA,
} from '../testing/scenes';

const harness = useSandbox();
const renew = (id: string, body?: object) =>
  control(harness, 'POST', `/subscriptions/${id}/renew`, body);
const seconds = (date: string) => Date.parse(date) / 1000;

describe('subscribing', () => {
  it('pays the first invoice, with the fee rounded half up', async () => {
    const on = await seller(harness);
    const { subscription, invoice } = await subscribe(harness, on, VISA, {
      metadata: { order: '1' },
    });
    expect(subscription).toMatchObject({
      status: 'active',
      latest_invoice: { id: invoice, status: 'paid', amount_paid: 2005 },
    });
    expect(await deliveredTypes(harness)).toEqual([
      'application_fee.created',
      'charge.succeeded',
      'charge.updated',
      'checkout.session.completed',
      'customer.subscription.created',
      'invoice.paid',
    ]);

    const { invoices, invoicePayments } = harness.stripe.v1;
    expect(
      await invoices.retrieve(String(invoice), { expand: ['customer', 'payments'] }, on),
    ).toMatchObject({
      customer: { email: 'buyer@example.com' },
      parent: { subscription_details: { subscription: subscription.id, metadata: { order: '1' } } },
      payments: { data: [{ amount_paid: 2005 }] },
    });
    const payments = await invoicePayments.list(
      { invoice: String(invoice), expand: ['data.payment.payment_intent.latest_charge'] },
      on,
    );
    expect(payments.data).toMatchObject([
      { payment: { payment_intent: { latest_charge: { application_fee_amount: 201 } } } },
    ]);
  });

  it('starts nothing for a declined card', async () => {
    const on = await seller(harness);
    const { id, url } = await monthlyCheckout(harness, on);
    expect((await visit(url, { card: '4000000000000341' })).status).toBe(402);
    expect(await harness.stripe.v1.checkout.sessions.retrieve(id, {}, on)).toMatchObject({
      status: 'open',
      subscription: null,
    });
  });

  it.each([
    [VISA.card, 'active', 1804],
    ['4000000000000341', 'past_due', 0],
  ])('charges %s only when its trial ends, and is then %s', async (card, status, held) => {
    const on = await seller(harness);
    const session = await subscribe(harness, on, { card }, { trial_period_days: 14 });
    const { id, created } = session.subscription;
    expect(session).toMatchObject({
      amount_total: 0,
      subscription: { status: 'trialing', trial_end: created + 14 * 86_400 },
    });
    expect(await holdings(harness, on)).toBe(0);

    expect((await renew(id)).body).toMatchObject({ status });
    expect(await holdings(harness, on)).toBe(held);
  });

  it.each([
    ['paid', 'active', 'paid'],
    ['failed', 'active', 'void'],
  ])(
    'is active during a bank debit, and once that has %s is %s',
    async (outcome, status, invoiceStatus) => {
      const on = await seller(harness);
      const session = await subscribe(harness, on, BANK_DEBIT);
      expect(session).toMatchObject({
        status: 'complete',
        payment_status: 'unpaid',
        subscription: { status: 'active' },
      });

      await control(harness, 'POST', `/checkout-sessions/${session.id}/settle`, { outcome });
      const settled = await harness.stripe.v1.subscriptions.retrieve(
        session.subscription.id,
        { expand: ['latest_invoice'] },
        on,
      );
      expect(settled).toMatchObject({ status, latest_invoice: { status: invoiceStatus } });
    },
  );
});

describe('renewing', () => {
  it('comes back to the 31st after a short month', async () => {
    await control(harness, 'PUT', '/clock', { now: seconds('2024-01-31T12:00:00Z') });
    const { subscription } = await subscribe(harness, await seller(harness));
    expect(subscription.items.data).toMatchObject([
      { current_period_end: seconds('2024-02-29T12:00:00Z') },
    ]);
    expect((await renew(subscription.id)).body.items).toMatchObject({
      data: [
        {
          current_period_start: seconds('2024-02-29T12:00:00Z'),
          current_period_end: seconds('2024-03-31T12:00:00Z'),
        },
      ],
    });
  });

  it('leaves a failed invoice open, and recovers with the next', async () => {
    const on = await seller(harness);
    const { id } = (await subscribe(harness, on)).subscription;
    await delivered(harness);
    expect((await renew(id, { outcome: 'failed' })).body.status).toBe('past_due');
    expect(await deliveredTypes(harness)).toEqual([
      'charge.failed',
      'customer.subscription.updated',
      'invoice.payment_failed',
    ]);

    expect((await renew(id)).body.status).toBe('active');
    const paid = await harness.stripe.v1.invoices.list({ subscription: id, status: 'paid' }, on);
    expect(paid.data.map((invoice) => invoice.billing_reason)).toEqual([
      'subscription_cycle',
      'subscription_create',
    ]);
    expect(await holdings(harness, on)).toBe(2 * 1804);
  });
});

describe('the portal', () => {
  it("cancels at the period's end, which can be taken back until then", async () => {
    const on = await seller(harness);
    const { subscription, customer } = await subscribe(harness, on);
    const url = await portalUrl(harness, on, customer);
    const current = () => harness.stripe.v1.subscriptions.retrieve(subscription.id, {}, on);

    expect(await visit(url, { action: 'cancel' })).toMatchObject({
      status: 303,
      location: `${MARKETPLACE}/account`,
    });
    expect(await current()).toMatchObject({
      status: 'active',
      cancel_at: subscription.items.data[0]?.current_period_end,
      cancel_at_period_end: false,
    });
    expect((await visit(url)).text).toContain('Renew subscription');
    await visit(url, { action: 'resume' });
    expect((await current()).cancel_at).toBeNull();

    await visit(url, { action: 'cancel' });
    await delivered(harness);
    expect((await renew(subscription.id)).body.status).toBe('canceled');
    expect(await deliveredTypes(harness)).toEqual(['customer.subscription.deleted']);
    expect((await visit(url, { action: 'resume' })).status).toBe(409);
  });

  it("follows its configuration, and reaches only its customer's subscriptions", async () => {
    const on = await seller(harness);
    const [mine, theirs] = [await subscribe(harness, on), await subscribe(harness, on)];
    const closed = await portalUrl(harness, on, mine.customer, { enabled: false });
    const immediate = await portalUrl(harness, on, mine.customer, {
      enabled: true,
      mode: 'immediately',
    });

    expect((await visit(closed, { action: 'cancel' })).status).toBe(403);
    expect(
      (await visit(immediate, { action: 'cancel', subscription: theirs.subscription.id })).status,
    ).toBe(409);
    await visit(immediate, { action: 'cancel' });
    expect(
      (await harness.stripe.v1.subscriptions.retrieve(mine.subscription.id, {}, on)).status,
    ).toBe('canceled');
  });

  it('has no default configuration', async () => {
    const on = await seller(harness);
    const customer = String((await subscribe(harness, on)).customer);
    await expect(
      harness.stripe.v1.billingPortal.sessions.create({ customer }, on),
    ).rejects.toMatchObject({ param: 'configuration' });
  });
});
