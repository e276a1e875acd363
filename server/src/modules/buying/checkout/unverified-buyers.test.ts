import { beforeAll, beforeEach, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { unique } from '../../../../test/shop';
import { mailboxOf } from '../../orders';

const market = useMarket({ withOutbox: true, rateLimits: true });
const OFFLINE = { paymentMethod: 'bank_transfer' };
let shop;

beforeAll(async () => {
  await market.owner.patch('/admin/settings', { allowsBankTransfer: true });
  shop = await market.shop();
  await shop.patch('', { bankDetails: 'Account 1' });
});
beforeEach(() => market.sql('delete from rate_counts'));

async function verified(email?) {
  const buyer = await market.person(email);
  await market.sql(`update users set email_verified = true where email = '${buyer.email}'`);
  return buyer;
}

async function outcomeOf(lines, options) {
  const { status, body } = await market.tryCheckout(lines, options);
  return status === 201 ? 'placed' : body.detail;
}

const fundedCoupon = async (terms) =>
  (
    await market.owner.post('/admin/coupons', {
      code: unique('W'),
      amountOff: 2000,
      fundedBy: 'platform',
      ...terms,
    })
  ).code;

test.each([
  ['Me+1@Example.com', 'me@example.com'],
  ['m.e+a+b@googlemail.com', 'me@gmail.com'],
  ['m.e@example.com', 'm.e@example.com'],
])('%s is the mailbox %s', (email, mailbox) => {
  expect(mailboxOf(email)).toBe(mailbox);
});

test('a shop’s team cannot use the marketplace’s coupon on their own shop', async () => {
  const options = {
    couponCode: await fundedCoupon({}),
    email: shop.seller.email.replace('@', '+1@'),
  };
  expect(await outcomeOf([await shop.list(2000)], options)).toContain('your own shop');
});

test('a once-per-buyer coupon that pays for everything needs a verified mailbox, and works once', async () => {
  const [lines, couponCode] = [[await shop.list(2000)], await fundedCoupon({ maxPerBuyer: 1 })];
  for (const buyer of [market.guest(), await market.person()])
    expect(await outcomeOf(lines, { couponCode, buyer })).toContain('sign in and verify');
  expect(await outcomeOf(lines, { couponCode, buyer: await verified('kim@example.com') })).toBe(
    'placed',
  );
  expect(
    await outcomeOf(lines, { couponCode, buyer: await verified('kim+2@example.com') }),
  ).toContain('already used');
});

test('one network can hold only five uses of a limited coupon, but a buyer can start again', async () => {
  const [lines, couponCode] = [[await shop.list(5000)], await fundedCoupon({ maxRedemptions: 50 })];
  const buyer = market.guest();
  for (const one of [buyer, buyer, buyer, ...[1, 2, 3, 4].map(market.guest)])
    expect(await outcomeOf(lines, { couponCode, buyer: one })).toBe('placed');
  expect(await outcomeOf(lines, { couponCode })).toContain('sign in and verify');
  expect(await outcomeOf(lines, { couponCode, buyer: await verified() })).toBe('placed');
});

test('a guest cannot hold a limited coupon for weeks with an offline order', async () => {
  const { code: couponCode } = await shop.post('/coupons', {
    code: unique('S'),
    percentOff: 10,
    maxRedemptions: 1,
  });
  expect(await outcomeOf([await shop.list(5000)], { ...OFFLINE, couponCode })).toContain(
    'pay online',
  );
});

test('a guest’s offline orders hold at most 25 units each, and five orders a day', async () => {
  const line = await shop.list(500, { stock: 999 });
  const units = (quantity) => [{ ...line, quantity }];
  expect(await outcomeOf(units(26), OFFLINE)).toContain('more than 25 items');
  for (let count = 0; count < 5; count += 1)
    expect(await outcomeOf(units(25), OFFLINE)).toBe('placed');
  expect(await outcomeOf(units(1), OFFLINE)).toContain('more orders today');

  expect(await outcomeOf(units(26), {})).toBe('placed');
  expect(await outcomeOf(units(100), { ...OFFLINE, buyer: await verified() })).toBe('placed');
  expect(await shop.stockOf(line)).toBe(999 - 251);
});
