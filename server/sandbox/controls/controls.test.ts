import { describe, expect, it } from '@jest/globals';
import { control, delivered, deliveredTypes, useSandbox } from '../testing/harness';
import { buy } from '../testing/scenes';

const harness = useSandbox();
const setFaults = (faults: object) => control(harness, 'PUT', '/faults', faults);
const SALE_EVENTS = ['charge.succeeded', 'charge.updated', 'checkout.session.completed'];

describe('webhooks', () => {
  it('are tried again until they are accepted', async () => {
    harness.receiver.refusals = 5;
    await buy(harness, {}, 1000);
    expect(await deliveredTypes(harness)).toEqual(SALE_EVENTS);
  });

  it('can be held, then released backwards and repeated', async () => {
    await setFaults({ webhooks: 'hold' });
    await buy(harness, {}, 1000);
    expect((await control(harness, 'GET', '/webhooks')).body).toEqual({
      mode: 'hold',
      undelivered: 0,
      held: 3,
    });

    await control(harness, 'POST', '/webhooks/release', { reverse: true, copies: 2 });
    const events = await delivered(harness);
    expect(events.map(({ type }) => type)).toEqual([...SALE_EVENTS, ...SALE_EVENTS].reverse());
    expect(new Set(events.map(({ id }) => id)).size).toBe(3);
    expect((await control(harness, 'GET', '/webhooks')).body).toMatchObject({
      mode: 'deliver',
      held: 0,
    });
  });

  it('can be dropped for good', async () => {
    await setFaults({ webhooks: 'drop' });
    await buy(harness, {}, 1000);
    await control(harness, 'POST', '/webhooks/release');
    expect(await delivered(harness)).toEqual([]);
  });

  it("are signed in real time while the sandbox's clock is in the past", async () => {
    await control(harness, 'PUT', '/clock', { now: 1_600_000_000 });
    expect((await buy(harness, {}, 1000)).created).toBe(1_600_000_000);
    expect(await deliveredTypes(harness)).toEqual(SALE_EVENTS);
    expect((await control(harness, 'PUT', '/clock', { now: null })).body.now).toBeCloseTo(
      Date.now() / 1000,
      -1,
    );
  });
});

describe('faults', () => {
  it('lose the answers of POSTs that were carried out', async () => {
    const { products } = harness.stripe.v1;
    const create = () => products.create({ name: 'Mug' }, { idempotencyKey: 'key' });
    // The SDK tries a cut connection once more by itself.
    await setFaults({ loseResponses: { path: '/v1/products', count: 2 } });
    await expect(create()).rejects.toMatchObject({ type: 'StripeConnectionError' });
    expect((await products.list()).data).toEqual([await create()]);
  });

  it('fail requests without carrying them out, and without a retry by the SDK', async () => {
    const { products, balance } = harness.stripe.v1;
    await setFaults({ failRequests: { path: '/v1/prod', status: 503, count: 2 } });
    await balance.retrieve();
    await expect(products.create({ name: 'Mug' }, { maxNetworkRetries: 2 })).rejects.toMatchObject({
      statusCode: 503,
      type: 'StripeAPIError',
    });
    await expect(products.list()).rejects.toMatchObject({ statusCode: 503 });
    expect((await products.list()).data).toEqual([]);
  });

  it('are refused when misspelt', async () => {
    expect((await setFaults({ webhook: 'hold' })).status).toBe(400);
  });
});
