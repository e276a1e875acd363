import { beforeEach, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { unique } from '../../../../test/shop';
import { claimGuestOrders } from '../orders/claim-guest-orders';

const market = useMarket();
let shop;
let line;
beforeEach(async () => {
  shop = await market.shop();
  line = await shop.list(2000);
});

const create = (terms = {}) => shop.post('/coupons', { code: 'Spring', percentOff: 10, ...terms });
const tryCode = async (options = {}) =>
  (await market.tryCheckout([line], { couponCode: 'SPRING', ...options })).body;
const uses = async () => (await shop.all('/coupons'))[0].redemptions;

test('a code is taken in any letter case, with spaces around it', async () => {
  await create();
  expect(await tryCode({ couponCode: '  spRing ' })).toMatchObject({
    couponCode: 'SPRING',
    discount: 200,
    total: 1800,
  });
  expect((await shop.send('POST', '/coupons', { code: ' spring', amountOff: 100 })).body.code).toBe(
    'already_exists',
  );
});

test("a shop's coupon touches only its lines, and of two with one code the better counts", async () => {
  const other = await market.shop();
  const theirs = await other.list(5000);
  await create({ minimum: 2000 });
  const discounts = async (lines) =>
    (await market.quote(lines, { couponCode: 'spring' })).sellerOrders.map(
      ({ discount }) => discount,
    );

  expect(await discounts([line, theirs])).toEqual([200, 0]);
  expect((await market.tryCheckout([theirs], { couponCode: 'spring' })).body.code).toBe(
    'invalid_coupon',
  );
  await other.post('/coupons', { code: 'SPRING', amountOff: 300 });
  expect(await discounts([line, theirs])).toEqual([0, 300]);
});

test.each([
  [{ minimum: 2001 }, 'active', 'minimum purchase of $20.01 from the shop that issued it'],
  [{ startsAt: '2999-01-01T00:00:00+02:00' }, 'scheduled', 'isn’t active yet'],
  [{ endsAt: '2020-01-01T00:00:00Z' }, 'ended', 'has expired'],
  [{ isEnabled: false }, 'off', 'isn’t valid for these items'],
])('a coupon with %j is %s, and is refused with the reason', async (change, status, reason) => {
  expect((await shop.patch(`/coupons/${(await create()).id}`, change)).status).toBe(status);
  expect((await tryCode()).errors).toEqual([
    { path: 'couponCode', message: expect.stringContaining(reason) },
  ]);
  expect(await market.quote([line], { couponCode: 'SPRING' })).toMatchObject({
    total: 2000,
    couponCode: null,
    problems: [{ code: 'invalid_coupon' }],
  });
});

test.each([
  [{ percentOff: undefined }, 'percentOff'],
  [{ amountOff: 100 }, 'percentOff'],
  [{ percentOff: 0 }, 'percentOff'],
  [{ percentOff: 101 }, 'percentOff'],
  [{ startsAt: '2030-02-01T00:00:00Z', endsAt: '2030-01-01T00:00:00Z' }, 'endsAt'],
  [{ endsAt: '0000-01-01T00:00:00Z' }, 'endsAt'],
  [{ fundedBy: 'platform' }, 'fundedBy'],
])('a shop cannot create a coupon with %j', async (terms, path) => {
  const { body } = await shop.send('POST', '/coupons', { code: 'BAD', percentOff: 10, ...terms });
  expect(body.errors[0].path).toBe(path);
});

test('twenty buyers race for three uses; one that ends unpaid is free again', async () => {
  await create({ maxRedemptions: 3 });
  const answers = await Promise.all(Array.from({ length: 20 }, () => tryCode()));
  expect(answers.map(({ code }) => code ?? 'won').sort()).toEqual([
    ...Array(17).fill('coupon_used_up'),
    'won',
    'won',
    'won',
  ]);

  const { url } = answers.find(({ orderId }) => orderId);
  await market.sandbox.post(`/checkout-sessions/${url.split('/').pop()}/expire`);
  await market.settle();
  expect(await uses()).toBe(2);
  await market.buy([line], { couponCode: 'SPRING' });
  expect((await shop.all('/coupons'))[0]).toMatchObject({ redemptions: 3, status: 'used_up' });
});

test('a limit per buyer holds in a race, and for a guest who then signs up', async () => {
  await create({ maxPerBuyer: 1 });
  const email = `${unique('once')}@example.com`;
  const answers = await Promise.all(
    Array.from({ length: 6 }, () => tryCode({ email: email.toUpperCase() })),
  );
  expect(answers.filter(({ orderId }) => orderId)).toHaveLength(1);
  expect((await tryCode({ buyer: await market.person(email) })).code).toBe('coupon_used_up');
  expect((await tryCode()).discount).toBe(200);
});

test('a limit per buyer follows the account to a new email address', async () => {
  await create({ maxPerBuyer: 1 });
  const [member, former] = [await market.person(), await market.person()];
  await market.buy([line], { buyer: member, couponCode: 'SPRING' });
  // This one used it as a guest, and claims the order by verifying the address.
  await market.buy([line], { email: former.email, couponCode: 'SPRING' });

  for (const buyer of [member, former]) {
    const { id } = (await buyer.get('/me')).user;
    await market.sql(`update users set email_verified = true where id = '${id}'`);
    await claimGuestOrders(market.deps.db, id);
    const name = unique('moved');
    await market.sql(`update users set email = '${name}@example.com' where id = '${id}'`);
    for (const who of [{ buyer }, { email: `${name}+guest@example.com` }])
      expect((await tryCode(who)).code).toBe('coupon_used_up');
  }
});

test('both spellings of an international domain are one buyer', async () => {
  await create({ maxPerBuyer: 1 });
  await market.buy([line], { email: 'zoë@bücher.example', couponCode: 'SPRING' });
  expect((await tryCode({ email: 'zoë@xn--bcher-kva.example' })).code).toBe('coupon_used_up');
});

test('a buyer who backs out can use the last one again, on something else', async () => {
  await create({ maxRedemptions: 1, maxPerBuyer: 1 });
  const options = { buyer: market.guest(), couponCode: 'SPRING' };
  const first = await market.checkout([line], options);
  await market.buy([await shop.list(3000)], options);
  expect([await first.status(), await uses()]).toEqual(['cancelled', 1]);
});

test('a coupon that leaves less than Stripe can charge is refused with the reason', async () => {
  await create({ percentOff: null, amountOff: 1970 });
  expect((await tryCode()).detail).toBe(
    'Your order total is $0.30. The minimum amount Stripe can charge is $0.50.',
  );
  expect(await uses()).toBe(0);
});
