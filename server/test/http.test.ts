import { describe, expect, test } from '@jest/globals';
import { useMarket } from './market';

const market = useMarket();
const SHOP = { name: 'Oak & Ash', country: 'US' };

describe('bad input', () => {
  test('names every field that is wrong', async () => {
    const { status, body, headers } = await (
      await market.person()
    ).send('POST', '/sellers', { name: ' ', country: 'XX', colour: 'red' });
    expect(status).toBe(422);
    expect(body).toMatchObject({
      code: 'invalid_input',
      retryable: false,
      requestId: headers['request-id'],
    });
    expect(body.errors.map(({ path }) => path).sort()).toEqual(['colour', 'country', 'name']);
  });

  test.each([
    ['broken JSON', 'json', '{"name":', 400],
    ['a form in place of JSON', 'form', 'name=Oak', 400],
    ['a body of over a megabyte', 'json', JSON.stringify({ name: 'x'.repeat(1_100_000) }), 413],
    ['a list in place of an object', 'json', '[]', 422],
  ])('refuses %s', async (_what, type, body, status) => {
    const response = await market.guest().agent.post('/api/v1/checkouts').type(type).send(body);
    expect([response.status, response.type]).toEqual([status, 'application/problem+json']);
  });

  test.each([
    ['/api/v1/checkouts', `"${'x'.repeat(1_100_000)}"`, '1,048,576 bytes'],
    ['/api/v1/checkouts', '['.repeat(21) + ']'.repeat(21), '20 levels'],
    ['/api/v1/checkouts', JSON.stringify({ items: Array(5001).fill(0) }), '5,000 entries'],
    ['/api/v1/checkouts', JSON.stringify(Array(400).fill(Array(400).fill(0))), '100,000 values'],
    ['/api/auth/sign-in/email', `"${'x'.repeat(70_000)}"`, '65,536 bytes'],
    ['/api/auth/passkey/verify-authentication', '['.repeat(30_000), '20 levels'],
  ])('names the limit that a body for %s is over (%#)', async (path, text, limit) => {
    const { status, body } = await market.guest().agent.post(path).type('json').send(text);
    expect([status, body.detail]).toEqual([413, expect.stringContaining(limit)]);
  });

  test.each([
    ['/products?q=a%00b', 422],
    ['/products?q=a&q=b', 422],
    ['/products?limit=101', 422],
    ['/products?cursor=nonsense', 422],
    ['/products/a%00b', 404],
    ['/products/%E0%A4%A', 400],
    ['/nothing-here', 404],
  ])('answers %s with %i', async (path, status) => {
    expect((await market.guest().send('GET', path)).status).toBe(status);
  });
});

describe('other sites', () => {
  const fromElsewhere = { origin: 'https://elsewhere.example' };

  test("cannot write with a visitor's cookie", async () => {
    const person = await market.person();
    expect((await person.send('POST', '/sellers', SHOP, fromElsewhere)).body.code).toBe(
      'foreign_origin',
    );
    expect((await person.get('/me')).shops).toEqual([]);
  });

  test('may read the catalogue, and nothing with a cookie', async () => {
    const person = await market.person();
    const open = await market.guest().send('GET', '/products', undefined, fromElsewhere);
    const closed = await person.send('GET', '/orders', undefined, fromElsewhere);
    expect(open.headers['access-control-allow-origin']).toBe('*');
    expect(open.headers['access-control-allow-credentials']).toBeUndefined();
    expect(closed.body.code).toBe('foreign_origin');
    expect(closed.headers['access-control-allow-origin']).toBeUndefined();
  });
});

describe('Idempotency-Key', () => {
  const key = { 'idempotency-key': 'the-same-key' };

  test('replays the first answer, and refuses another body', async () => {
    const person = await market.person();
    const first = await person.post('/sellers', SHOP, key);
    expect(await person.post('/sellers', SHOP, key)).toEqual(first);
    const other = await person.send('POST', '/sellers', { ...SHOP, name: 'Elm' }, key);
    expect(other.body.code).toBe('idempotency_key_reused');
    expect((await person.get('/me')).shops).toHaveLength(1);
  });

  test('does the work once for requests that race', async () => {
    const person = await market.person();
    await Promise.all(Array.from({ length: 6 }, () => person.send('POST', '/sellers', SHOP, key)));
    expect((await person.get('/me')).shops).toHaveLength(1);
  });

  test("never replays one person's answer to another", async () => {
    const first = await (await market.person()).post('/sellers', SHOP, key);
    expect((await (await market.person()).post('/sellers', SHOP, key)).id).not.toBe(first.id);
  });

  test('never makes a second refund, though the first was cut off before its answer', async () => {
    const shop = await market.shop();
    const purchase = await market.buy([await shop.list(1000)]);
    const path = `${shop.path}/orders/${(await shop.sellerOrderOf(purchase)).id}/refunds`;
    const refund = () => shop.seller.send('POST', path, { amount: 100 }, key);
    await refund();
    await market.sql(
      `update idempotency_keys set answer = null, started_at = now() - interval '1 h'`,
    );
    expect((await refund()).body.detail).toContain('may have succeeded');
    expect((await purchase.order()).refunded).toBe(100);
  });

  test('is free again after a refusal', async () => {
    const shop = await market.shop();
    const line = await shop.list(1000, { stock: 0 });
    const again = { buyer: market.guest(), headers: key };
    expect((await market.tryCheckout([line], again)).status).toBe(409);
    await shop.patch(`/variants/${line.variantId}`, { stock: 1 });
    expect((await market.tryCheckout([line], again)).status).toBe(201);
  });
});
