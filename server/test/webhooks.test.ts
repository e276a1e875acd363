import { expect, test } from '@jest/globals';
import { DAY } from '../src/infra/time';
import { useMarket } from './market';
import { unique } from './shop';

const market = useMarket();

function sessionEvent(sessionId, more = {}) {
  const data = { object: { id: sessionId, object: 'checkout.session', payment_status: 'paid' } };
  return {
    id: unique('evt_'),
    object: 'event',
    type: 'checkout.session.completed',
    livemode: false,
    data,
    ...more,
  };
}

function deliver(destination, event, { signedFor = destination, timestamp } = {}) {
  const payload = JSON.stringify(event);
  const secret = market.settings.stripe.webhookSecrets[signedFor];
  return market
    .guest()
    .agent.post(`/api/webhooks/stripe/${destination}`)
    .type('json')
    .set(
      'stripe-signature',
      market.stripe.webhooks.generateTestHeaderString({ payload, secret, timestamp }),
    )
    .send(payload);
}

async function paidInSilence() {
  const shop = await market.onboardShop();
  const purchase = await market.checkout([await shop.list(1000)]);
  await market.sandbox.faults({ webhooks: 'drop' });
  await purchase.pay();
  return { purchase, account: shop.record.stripeAccountId };
}

test.each(['platform', 'connect', 'thin'])(
  'the %s destination refuses what is not signed',
  async (destination) => {
    const response = await market
      .guest()
      .agent.post(`/api/webhooks/stripe/${destination}`)
      .send(sessionEvent('cs_1'));
    expect([response.status, response.body.code]).toEqual([400, 'invalid_signature']);
  },
);

test("another destination's secret and an old signature are refused", async () => {
  const timestamp = Math.floor(Date.now() / 1000) - 600;
  expect((await deliver('connect', sessionEvent('cs_1'), { signedFor: 'platform' })).status).toBe(
    400,
  );
  expect((await deliver('connect', sessionEvent('cs_1'), { timestamp })).status).toBe(400);
  expect((await deliver('connect', sessionEvent('cs_1'))).status).toBe(200);
});

test('an event that says "paid" is believed only if Stripe then says so too', async () => {
  const shop = await market.onboardShop();
  const purchase = await market.checkout([await shop.list(1000)]);
  await deliver(
    'connect',
    sessionEvent(purchase.sessionId, { account: shop.record.stripeAccountId }),
  ).expect(200);
  expect(await purchase.status()).toBe('awaiting_payment');
});

test('an event counts only for its own account, and in our own mode', async () => {
  const { purchase, account } = await paidInSilence();
  await deliver('connect', sessionEvent(purchase.sessionId, { account: 'acct_other' })).expect(200);
  await deliver('platform', sessionEvent(purchase.sessionId)).expect(200);
  await deliver('connect', sessionEvent(purchase.sessionId, { account, livemode: true })).expect(
    200,
  );
  expect(await purchase.status()).toBe('awaiting_payment');

  await deliver('connect', sessionEvent(purchase.sessionId, { account })).expect(200);
  expect(await purchase.status()).toBe('paid');
});

test('the inbox keeps an event once, and for as long as Stripe can resend it', async () => {
  const event = sessionEvent('cs_unknown', { type: 'some.future.type' });
  const stored = () => market.sql(`select type from stripe_events where id = '${event.id}'`);
  await deliver('platform', event).expect(200);
  await deliver('platform', event).expect(200);
  await market.runLater('stripe.prune-inbox', 30 * DAY);
  expect(await stored()).toEqual([{ type: 'some.future.type' }]);
  await market.runLater('stripe.prune-inbox', 36 * DAY);
  expect(await stored()).toEqual([]);
});
