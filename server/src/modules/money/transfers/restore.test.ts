// Each story starts before a backup and goes on after it. They share one backup and one restore.
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { useMarket } from '../../../../test/market';
import { protectedOrder } from '../../../../test/protection';
import { signInQuickly } from '../../../../test/quick-sign-up';
import { backUpMarket, restoreMarket } from '../../../../test/restored';
import { Shop } from '../../../../test/shop';
import { listAll } from '../../../infra/stripe/client';
import { MINUTE } from '../../../infra/time';

const market = useMarket();
let other;

const buyAlone = async (shop) => market.buy([await shop.list(4000)]);
const twoShops = async (shop) => [await shop.list(4000), await other.list(3000)];
const buyWithOther = async (shop) => market.buy(await twoShops(shop));

async function buyProtected(shop) {
  await market.owner.patch('/admin/settings', { holdsFunds: true });
  const order = await protectedOrder(shop, await buyAlone(shop));
  await market.owner.patch('/admin/settings', { holdsFunds: false });
  return order;
}

/** Leaves the shop owing 10.00 in commission. */
async function sellOffline(shop) {
  await shop.patch('', { bankDetails: 'Account 1' });
  const lines = [await shop.list(10_000)];
  const purchase = await market.checkout(lines, { paymentMethod: 'bank_transfer' });
  await shop.post(`/orders/${(await shop.sellerOrderOf(purchase)).id}/mark-paid`);
  return purchase;
}

/** Returns a function that closes the chargeback. */
async function chargeBack(purchase) {
  const { id } = await purchase.control('dispute', {});
  await market.settle();
  return async (outcome) => {
    await market.sandbox.post(`/disputes/${id}/close`, { outcome });
    await market.settle();
  };
}

async function refund(shop, purchase, amount, outcome?) {
  const { id } = await shop.refund(purchase, { amount });
  await market.settle();
  if (!outcome) return;
  const [row] = await market.sql(`select stripe_refund_id from refunds where id = '${id}'`);
  await market.sandbox.post(`/refunds/${row.stripe_refund_id}/settle`, { outcome });
}

/** Each has the shop's final balance and debt, and returns what happens after the backup. */
const STORIES = [
  [
    'a chargeback is won',
    [3600, 0],
    async (shop) => {
      const close = await chargeBack(await buyWithOther(shop));
      return () => close('won');
    },
  ],
  [
    'a chargeback is opened and won',
    [3600, 0],
    async (shop) => {
      const purchase = await buyWithOther(shop);
      return async () => (await chargeBack(purchase))('won');
    },
  ],
  [
    'a chargeback is won, and the order is then refunded in part',
    [2700, 0],
    async (shop) => {
      const purchase = await buyWithOther(shop);
      return async () => {
        await (
          await chargeBack(purchase)
        )('won');
        await refund(shop, purchase, 1000);
      };
    },
  ],
  [
    'a chargeback of a direct charge is lost',
    [0, 0],
    async (shop) => {
      const close = await chargeBack(await buyAlone(shop));
      return () => close('lost');
    },
  ],
  [
    'an order is refunded twice by the same amount',
    [1800, 0],
    async (shop) => {
      const purchase = await buyAlone(shop);
      return async () => {
        await refund(shop, purchase, 1000);
        await refund(shop, purchase, 1000);
      };
    },
  ],
  [
    'a refund fails after its reversal',
    [3600, 0],
    async (shop) => {
      const purchase = await buyWithOther(shop);
      return () => refund(shop, purchase, 1000, 'failed');
    },
  ],
  [
    'a refund fails after its commission went back',
    [3700, 100],
    async (shop) => {
      const purchase = await buyAlone(shop);
      return () => refund(shop, purchase, 1000, 'failed');
    },
  ],
  [
    'a reversal finds too little money',
    [0, 2700],
    async (shop) => {
      const purchase = await buyWithOther(shop);
      await shop.payOut();
      await market.buy([await shop.list(1000)]);
      return () => refund(shop, purchase, 4000);
    },
  ],
  [
    'an open checkout is paid, repays a debt and is refunded in part',
    [1700, 0],
    async (shop) => {
      await sellOffline(shop);
      const purchase = await market.checkout(await twoShops(shop));
      return async () => {
        await purchase.pay();
        await market.settle();
        await refund(shop, purchase, 1000);
      };
    },
  ],
  [
    'a renewal is paid and refunded',
    [1800, 0],
    async (shop) => {
      const buyer = await market.person();
      await market.buy([await shop.list(2000, { interval: 'month' })], { buyer });
      const [{ stripeSubscriptionId }] = await buyer.all('/subscriptions');
      return async () => {
        await market.sandbox.post(`/subscriptions/${stripeSubscriptionId}/renew`);
        await market.settle();
        const [{ id }] = await shop.all('/orders');
        await shop.post(`/orders/${id}/refunds`, { amount: 2000 });
      };
    },
  ],
  [
    'a release repays a debt',
    [2600, 0],
    async (shop) => {
      await sellOffline(shop);
      return (await buyProtected(shop)).receive;
    },
  ],
  [
    'a release is followed by two refunds and a chargeback that is won',
    [1350, 0],
    async (shop) => {
      const { purchase, receive } = await buyProtected(shop);
      return async () => {
        await receive();
        await market.settle();
        await refund(shop, purchase, 1000);
        await refund(shop, purchase, 1500);
        await (
          await chargeBack(purchase)
        )('won');
      };
    },
  ],
  [
    'a refund reduces a transfer that was still owed',
    [2700, 0],
    async (shop) => {
      const purchase = await market.checkout(await twoShops(shop));
      await shop.onboard('pending');
      await purchase.pay();
      return async () => {
        await refund(shop, purchase, 1000);
        await shop.onboard('verified');
        await market.runLater('settlement.sweep-transfers', 2 * MINUTE);
      };
    },
  ],
];

const shops = new Map();
let folder;
let restored;
let before;
let cash;
let unpaid;
let early;
const lost = [];

async function listMovements() {
  const { transfers, applicationFees } = market.stripe.v1;
  const paidLater = [unpaid, early.shop].map(({ record }) => record.stripeAccountId);
  return [
    ...(await listAll(transfers.list({ limit: 100 })))
      .filter(({ destination }) => !paidLater.includes(destination))
      .map((one) => [one.id, one.amount_reversed]),
    ...(await listAll(applicationFees.list({ limit: 100 }))).map((one) => [
      one.id,
      one.amount_refunded,
    ]),
  ];
}

async function afterRestore({ id, record }) {
  const [member] = await restored.sql(`select user_id from shop_members where seller_id = '${id}'`);
  return new Shop(
    restored,
    await signInQuickly(restored, restored.guest(), member.user_id),
    record,
  );
}

beforeAll(async () => {
  await market.owner.patch('/admin/settings', { allowsBankTransfer: true });
  other = await market.shop();
  const funds = await market.checkout([await other.list(900_000)]);
  await funds.pay({ card: '4000000000000077' });

  const sequels = [];
  for (const [name, , begin] of STORIES) {
    shops.set(name, await market.shop());
    sequels.push(await begin(shops.get(name)));
  }
  const shop = await market.shop();
  cash = { shop, purchase: await sellOffline(shop) };
  await buyAlone(shop);

  for (const shop of await market.shops(2)) lost.push({ shop, purchase: await buyWithOther(shop) });

  unpaid = await market.shop();
  const held = await buyProtected(unpaid);

  early = { shop: await market.shop() };
  early.orders = [await buyProtected(early.shop), await buyProtected(early.shop)];

  folder = await mkdtemp(join(tmpdir(), 'markethall-backup-'));
  await market.settle();
  await backUpMarket(market, join(folder, 'market.zip'));
  for (const sequel of sequels) await sequel();
  for (const { shop, purchase } of lost) await refund(shop, purchase, 1000);
  await refund(cash.shop, cash.purchase, 5000);
  await held.receive();
  await early.orders[0].receive();
  await market.settle();
  await refund(early.shop, early.orders[0].purchase, 1000);
  const close = await chargeBack(held.purchase);
  // It is won while the marketplace is down.
  await market.sandbox.faults({ webhooks: 'drop' });
  await close('won');
  await market.sandbox.faults({ webhooks: 'deliver' });
  before = await listMovements();

  const { authSecret, sandbox } = market.settings;
  ({ market: restored } = await restoreMarket(join(folder, 'market.zip'), { authSecret, sandbox }));
}, 120_000);

afterAll(async () => {
  await restored?.stop();
  await rm(folder, { recursive: true });
});

test('a cash refund that is entered again does not return its commission again', async () => {
  const shop = await afterRestore(cash.shop);
  const [, { id }] = await shop.all('/orders');
  await shop.post(`/orders/${id}/refunds`, { amount: 5000 });
  expect(await shop.standing()).toEqual({ balance: 3100, net: 8100, owed: 0 });
});

test.each([
  ['is taken for it, if the amount is the same', 0, 1000, 'succeeded'],
  ['is stopped, if the amount is another', 1, 1500, 'failed'],
])('a refund that repeats a lost one %s', async (_how, index, amount, status) => {
  const shop = await afterRestore(lost[index].shop);
  const [{ id }] = await shop.all('/orders');
  expect(await shop.post(`/orders/${id}/refunds`, { amount })).toMatchObject({ status });
  expect(await shop.standing()).toEqual({ balance: 2700, net: 2700, owed: 0 });
});

test('a release that is made again for less leaves a debt, which the next release repays', async () => {
  const shop = await afterRestore(early.shop);
  const [first, second] = early.orders;
  await shop.post(`/orders/${first.id}/refunds`, { amount: 1000 });
  await restored.settle();
  await restored.owner.post(`/admin/orders/${first.id}/release`);
  expect(await shop.standing()).toMatchObject({ balance: 2700, owed: 900 });
  await restored.owner.post(`/admin/orders/${second.id}/release`);
  expect(await shop.standing()).toEqual({ balance: 5400, net: 6300, owed: 0 });
});

test('one reconciliation catches up with Stripe, and moves no money again', async () => {
  expect(await restored.reconcile()).toMatchObject({ status: 'done', differences: [] });
  expect(await listMovements()).toEqual(before);
  expect(await restored.reconcile()).toMatchObject({ repaired: 0, differences: [] });
  await restored.expectLedgerToAgree();
  expect(await restored.jobErrors()).toEqual([]);
});

test('a shop is paid for a won chargeback that had reversed a lost release', async () => {
  const shop = await afterRestore(unpaid);
  expect(await shop.standing()).toEqual({ balance: 3600, net: 3600, owed: 0 });
  expect((await shop.all('/transfers')).filter(({ kind }) => kind === 'transfer')).toHaveLength(2);
});

test('a shop gets back a debt that it repaid both by a lost reversal and from a release', async () => {
  const shop = await afterRestore(early.shop);
  expect(await shop.standing()).toEqual({ balance: 6300, net: 6300, owed: 0 });
});

test.each(STORIES)('the shop ends up the same if %s', async (name, [balance, owed]) => {
  const shop = shops.get(name);
  const again = await afterRestore(shop);
  expect(await again.standing()).toMatchObject({ balance, owed });
  expect(await again.get('/earnings')).toEqual(await shop.get('/earnings'));
});
