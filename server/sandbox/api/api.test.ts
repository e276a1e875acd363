import { once } from 'node:events';
import { request } from 'node:http';
import { describe, expect, it, jest } from '@jest/globals';
import { SANDBOX_SECRET_KEY } from '../options';
import { clientFor, control, restart, useSandbox } from '../testing/harness';
import { buy, checkout, EXPRESS_ACCOUNT, seller } from '../testing/scenes';

const harness = useSandbox();
const createProduct = (params: object, idempotencyKey?: string, on = {}) =>
  harness.stripe.v1.products.create({ name: 'Mug', ...params }, { idempotencyKey, ...on });

describe('a request', () => {
  it('needs the key, for the controls too', async () => {
    const { url } = harness.sandbox;
    await expect(clientFor(url, 'sk_test_other').v1.balance.retrieve()).rejects.toMatchObject({
      type: 'StripeAuthenticationError',
    });
    expect((await fetch(`${url}/sandbox/webhooks/release`, { method: 'POST' })).status).toBe(401);
  });

  it('is refused for an unknown account or operation', async () => {
    await expect(
      harness.stripe.v1.balance.retrieve({}, { stripeAccount: 'acct_nobody' }),
    ).rejects.toMatchObject({ statusCode: 403, code: 'account_invalid' });
    await expect(harness.stripe.v1.coupons.list()).rejects.toMatchObject({ statusCode: 404 });
  });

  it("cannot read another account's objects", async () => {
    const [a, b] = [await seller(harness), await seller(harness)];
    const { id } = await checkout(harness, a, 1000);
    for (const on of [b, {}]) {
      await expect(harness.stripe.v1.checkout.sessions.retrieve(id, {}, on)).rejects.toMatchObject({
        statusCode: 404,
        code: 'resource_missing',
      });
    }
    const { payment_intent } = await buy(harness, a, 1000);
    expect(
      (await harness.stripe.v1.charges.list({ payment_intent: String(payment_intent) }, b)).data,
    ).toEqual([]);
  });

  it.each([
    [{ colour: 'blue' }, { param: 'colour', code: 'parameter_unknown' }],
    [{ name: undefined }, { param: 'name', code: 'parameter_missing' }],
    [{ active: 'yes' }, { param: 'active' }],
    [{ name: { first: 'Mug' } }, { param: 'name' }],
    [{ images: Array(9).fill('https://example.com/a.png') }, { param: 'images' }],
    [{ metadata: { note: 'x'.repeat(501) } }, { param: 'metadata[note]' }],
    [{ metadata: { ...Array(51).fill('x') } }, { param: 'metadata' }],
  ])('names its bad parameter (%#)', async (params, error) => {
    await expect(createProduct(params)).rejects.toMatchObject({ statusCode: 400, ...error });
  });

  it.each(['name', 'nothing', 'metadata', 'a.b.c.d.e'])(
    'leaves nothing behind when %s cannot be expanded',
    async (path) => {
      await expect(createProduct({ expand: [path] })).rejects.toThrow('expand');
      expect((await harness.stripe.v1.products.list()).data).toEqual([]);
    },
  );
});

describe('a list', () => {
  it('pages both ways, newest first by the time of creation', async () => {
    for (const day of [3, 1, 5, 2, 4]) {
      await control(harness, 'PUT', '/clock', { now: day * 86_400 });
      await createProduct({ id: `day${day}` });
    }
    const page = async (params: object) => {
      const { data, has_more } = await harness.stripe.v1.products.list({ limit: 2, ...params });
      return [...data.map(({ id }) => id), has_more];
    };
    expect(await page({})).toEqual(['day5', 'day4', true]);
    expect(await page({ starting_after: 'day3' })).toEqual(['day2', 'day1', false]);
    expect(await page({ ending_before: 'day2' })).toEqual(['day4', 'day3', true]);
    expect(await page({ created: { gt: 86_400, lte: 3 * 86_400 } })).toEqual([
      'day3',
      'day2',
      false,
    ]);
    await expect(page({ limit: 101 })).rejects.toMatchObject({ param: 'limit' });
    await expect(page({ starting_after: 'day9' })).rejects.toMatchObject({
      code: 'resource_missing',
    });
  });
});

describe('an idempotency key', () => {
  it('replays the first answer, on its own account and for the same parameters only', async () => {
    const first = await createProduct({ metadata: { a: '1', b: '2' } }, 'key');
    const again = await createProduct({ metadata: { b: '2', a: '1' } }, 'key');
    expect(again.id).toBe(first.id);
    expect(again.lastResponse.headers['idempotent-replayed']).toBe('true');
    await expect(createProduct({ name: 'Bowl' }, 'key')).rejects.toMatchObject({
      type: 'StripeIdempotencyError',
    });
    expect((await createProduct({}, 'key', await seller(harness))).id).not.toBe(first.id);
  });

  it('replays a refusal in v1, but is not used up by bad parameters', async () => {
    const price = () =>
      harness.stripe.v1.prices.create(
        { product: 'mug', currency: 'usd', unit_amount: 100 },
        { idempotencyKey: 'price' },
      );
    await expect(price()).rejects.toThrow('No such product');
    await expect(createProduct({ colour: 'blue' }, 'product')).rejects.toThrow('unknown parameter');
    expect((await createProduct({ id: 'mug' }, 'product')).id).toBe('mug');
    await expect(price()).rejects.toThrow('No such product');
  });

  it('is forgotten after a day in v1, and later in v2', async () => {
    const account = () =>
      harness.stripe.v2.core.accounts.create(EXPRESS_ACCOUNT, { idempotencyKey: 'key' });
    const first = { product: await createProduct({}, 'key'), account: await account() };
    const tomorrow = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 86_400_000);
    try {
      await restart(harness);
      expect((await createProduct({}, 'key')).id).not.toBe(first.product.id);
      expect((await account()).id).toBe(first.account.id);
    } finally {
      tomorrow.mockRestore();
    }
  });

  it('runs a refused request again in v2', async () => {
    const create = (changes = {}) =>
      harness.stripe.v2.core.accounts.create(
        { ...EXPRESS_ACCOUNT, ...changes },
        { idempotencyKey: 'key' },
      );
    await expect(create({ dashboard: 'full' })).rejects.toMatchObject({ statusCode: 400 });
    expect((await create()).id).toBe((await create()).id);
  });

  it('clashes while its first request is still arriving', async () => {
    const headers = {
      authorization: `Bearer ${SANDBOX_SECRET_KEY}`,
      'idempotency-key': 'key',
      expect: '100-continue',
    };
    const slow = request(`${harness.sandbox.url}/v1/products`, { method: 'POST', headers });
    await once(slow, 'continue');
    await expect(createProduct({}, 'key')).rejects.toMatchObject({
      statusCode: 409,
      code: 'idempotency_key_in_use',
    });

    await once(slow.end('name=Mug'), 'response');
    expect((await createProduct({}, 'key')).lastResponse.headers['idempotent-replayed']).toBe(
      'true',
    );
  });
});
