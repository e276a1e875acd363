import { beforeAll, describe, expect, test } from '@jest/globals';
import { sum } from '@markethall/shared/money';
import { useMarket } from '../../../../test/market';
import { submit, VISA } from '../../../../test/stripe-side';
import { postEntry } from '../../money/ledger/post-entry';
import { readings as READINGS } from '../system/readings';
import { disputes } from './payment-sources';

const summary = ({ subject, stripeAmount, ledgerAmount }) => [subject, stripeAmount, ledgerAmount];

async function payOutside(market, account) {
  const line_items = [
    {
      price_data: { currency: 'usd', unit_amount: 777, product_data: { name: 'Other' } },
      quantity: 1,
    },
  ];
  const { url } = await market.stripe.v1.checkout.sessions.create(
    { mode: 'payment', line_items, success_url: market.settings.publicUrl },
    account,
  );
  await submit(url, VISA);
}

describe('in platform mode', () => {
  const market = useMarket();
  let a;
  let b;
  let mixed;

  beforeAll(async () => {
    [a, b] = [await market.shop({ name: '=SUM(A1), "Ltd"' }), await market.shop()];
    mixed = await market.checkout([await a.list(40_000), await b.list(30_000)]);
    await mixed.pay({ card: '4000000000000077' });
    await market.settle();
  });

  test('every kind of missed event is repaired, in spite of a rate limit', async () => {
    const buyer = await market.person();
    const direct = await market.buy([await a.list(10_000)]);
    await market.buy([await b.list(2000, { interval: 'month' })], { buyer });
    const [{ stripeSubscriptionId }] = await buyer.all('/subscriptions');

    await market.sandbox.faults({ webhooks: 'drop' });
    await (await market.checkout([await a.list(1000), await b.list(1000)])).pay();
    await market.sandbox.post(`/subscriptions/${stripeSubscriptionId}/renew`);
    await market.stripe.v1.refunds.create({ charge: await mixed.chargeId(), amount: 700 });
    await market.sandbox.post(`/disputes/${(await direct.control('dispute')).id}/close`, {
      outcome: 'lost',
    });
    await a.payOut();
    await market.sandbox.faults({ failRequests: { path: '/v1/disputes', status: 429, count: 1 } });

    const run = await market.reconcile();
    expect(run).toMatchObject({ status: 'done', differences: [] });
    expect(run.repaired).toBeGreaterThanOrEqual(5);
    await market.expectLedgerToAgree();
    expect(await market.reconcile({ days: 30 })).toMatchObject({ repaired: 0, differences: [] });
  });

  test('an account that cannot be read is reported, and the others are checked', async () => {
    await market.sandbox.faults({
      webhooks: 'drop',
      failRequests: { path: '/v1/payouts', status: 403, count: 1 },
    });
    await b.payOut();
    expect(await market.reconcile()).toMatchObject({
      status: 'done',
      repaired: 1,
      differences: [{ subject: 'account', shop: { id: a.id } }],
    });
  });

  test('a repair that fails is reported, though no money has moved', async () => {
    const purchase = await market.buy([await a.list(1000)]);
    await market.sandbox.faults({ webhooks: 'drop' });
    const { id } = await purchase.control('dispute', { inquiry: true });
    await market.sandbox.faults({
      failRequests: { path: `/v1/disputes/${id}`, status: 500, count: 1 },
    });
    expect(await market.reconcile()).toMatchObject({
      repaired: 0,
      differences: [{ subject: 'dispute', stripeId: id }],
    });
    expect(await market.reconcile()).toMatchObject({ repaired: 1, differences: [] });
  });

  test('the ledger can be followed from an order, and exported with names as plain text', async () => {
    const entries = await market.owner.all(
      `/admin/ledger?orderNumber=${(await mixed.order()).number}`,
      2,
    );
    expect(
      entries
        .map(({ kind }) => kind)
        .sort()
        .join(' '),
    ).toBe('charge_fee refund refund reversal reversal sale sale transfer transfer');
    const { data } = await market.owner.get('/admin/ledger/balances');
    expect([sum(data.map(({ amount }) => amount)), data[0].amount]).toEqual([
      0,
      await market.balance(),
    ]);

    const rows = async (query) =>
      (await market.owner.send('GET', `/admin/journal.csv?${query}`)).text.trim().split('\r\n');
    const [{ count }] = await market.sql('select count(*)::int from ledger_lines');
    expect(await rows('')).toHaveLength(count + 1);
    expect(await rows('')).toContainEqual(
      expect.stringContaining(`,sale,seller_earnings,,360.00,USD,"'=SUM(A1), ""Ltd""",1001,ch_`),
    );
    expect(await rows('to=2020-01-01')).toHaveLength(1);
  });

  test('what it cannot explain is reported with amount and link, from any page of a list', async () => {
    const transfer = (amount) =>
      market.stripe.v1.transfers.create({
        amount,
        currency: 'usd',
        destination: b.record.stripeAccountId,
      });
    const stray = await transfer(1234);
    // These come to nothing, and push it off the first page.
    for (let count = 0; count < 100; count += 1)
      await market.stripe.v1.transfers.createReversal((await transfer(1)).id);
    const [ours] = await market.sql(
      `select stripe_id from transfers where seller_id = '${b.id}' order by id limit 1`,
    );
    await market.stripe.v1.transfers.createReversal(ours.stripe_id, { amount: 30 });
    await payOutside(market, {});
    const invented = {
      kind: 'sale',
      sourceId: 'x',
      stripeId: 'ch_invented',
      occurredAt: new Date(),
    };
    await market.deps.db.transaction((tx) =>
      postEntry(tx, {
        ...invented,
        currency: 'usd',
        debit: { platform_balance: 55 },
        credit: { commission: 55 },
      }),
    );

    const { differences } = await market.reconcile();
    expect(differences.map(summary)).toEqual([
      ['charge', 777, 0],
      ['transfer', 1234, 0],
      ['transfer', 26_700, 26_730],
      ['entry', 0, 55],
    ]);
    expect(differences[1]).toMatchObject({
      message: 'Stripe shows a transfer of $12.34 that is missing from the ledger.',
      url: `https://dashboard.stripe.com/test/connect/transfers/${stray.id}`,
    });
    expect(differences[2]).toMatchObject({ orderNumber: 1001, shop: { id: b.id } });
  });

  test('one runs at a time, and one that breaks off says why', async () => {
    await market.sandbox.faults({ failRequests: { path: '/v1/charges', status: 500, count: 1 } });
    const [first, second] = await Promise.all(
      [1, 2].map(() => market.owner.post('/admin/reconciliations')),
    );
    await market.settle();
    expect(second.id).toBe(first.id);
    expect((await market.owner.all('/admin/reconciliations'))[0]).toMatchObject({
      id: first.id,
      status: 'failed',
      failure: expect.any(String),
    });
  });
});

describe('in seller mode', () => {
  const market = useMarket({ connectMode: 'seller' });

  test("a seller's own business outside the marketplace is no difference", async () => {
    const shop = await market.shop();
    await market.buy([await shop.list(1000)]);
    await payOutside(market, shop.account);
    await market.runLater('reconciliation.nightly', 0);
    expect(await market.owner.all('/admin/reconciliations')).toMatchObject([
      { status: 'done', checked: 3, differences: [] },
    ]);
  });

  test('a missed renewal is found, even if it paid no commission', async () => {
    const [shop, buyer] = [await market.shop(), await market.person()];
    await market.owner.post('/admin/commission-rates', { sellerId: shop.id, percent: 0 });
    await market.buy([await shop.list(1000, { interval: 'month' })], { buyer });
    const [{ stripeSubscriptionId }] = await buyer.all('/subscriptions');
    await market.sandbox.faults({ webhooks: 'drop' });
    await market.sandbox.post(`/subscriptions/${stripeSubscriptionId}/renew`);

    expect(await market.reconcile()).toMatchObject({ repaired: 1, differences: [] });
    expect(await shop.all('/orders?kind=renewal')).toMatchObject([{ total: 1000, commission: 0 }]);
  });
});

const moved = (currency, amount, fee) => ({ currency, amount, fee, net: amount - fee });

test.each([
  ['won in part', 'usd', [moved('usd', -10_000, 1500), moved('usd', 4000, 0)], -7500],
  ['on an account in yen', 'usd', [moved('jpy', -15_000, 1500)], -11_000],
  ['with a fee by itself, in hundredths', 'isk', [moved('isk', 0, 200_000)], -2000],
  ['with a fee by itself, in yen', 'usd', [moved('jpy', 0, 1500)], 0],
])('a dispute %s is held against what it moved', (_name, currency, movements, amount) => {
  const dispute = { id: 'dp_1', amount: 10_000, currency, balance_transactions: movements };
  expect(disputes({}, null).checksOf(dispute)).toMatchObject([{ amount }]);
});

describe('beyond its own sales', () => {
  const market = useMarket();
  let shop;
  beforeAll(async () => {
    shop = await market.shop();
    await market.buy([await shop.list(10_000)]);
  });

  test('the tax on Stripe’s fees and its exchange fees are booked', async () => {
    const { stripeFees } = await market.owner.get('/admin/revenue');
    await market.sandbox.post('/fees', { type: 'tax_fee', amount: 61 });
    await market.sandbox.post('/fees', { type: 'stripe_fx_fee', amount: 200 });
    expect((await market.reconcile()).differences).toEqual([]);
    expect((await market.owner.get('/admin/revenue')).stripeFees).toBe(stripeFees + 261);
    await market.expectLedgerToAgree();
  });

  test('a difference names its shop, and stays explained until its amounts change', async () => {
    await market.topUp(5000);
    const { transfers } = market.stripe.v1;
    const { id: stripeId } = await transfers.create({
      amount: 500,
      currency: 'usd',
      destination: shop.record.stripeAccountId,
    });
    const { id, differences } = await market.reconcile();
    expect(differences).toMatchObject([{ stripeId, shop: { id: shop.id } }]);

    const explain = (body) =>
      market.owner.send('POST', `/admin/reconciliations/${id}/explanations`, {
        subject: 'transfer',
        stripeId,
        ...body,
      });
    expect((await explain({ stripeId: 'tr_other', note: 'No' })).status).toBe(422);
    await explain({ note: 'Goodwill' });
    expect((await explain({ note: null })).body).toMatchObject({
      differences: [{ stripeId }],
      explained: [],
    });
    await explain({ note: 'Goodwill' });
    expect(await market.reconcile()).toMatchObject({
      differences: [],
      explained: [{ stripeId, note: 'Goodwill' }],
    });
    const reading = READINGS.find(({ name }) => name === 'reconciliation_differences');
    expect(await reading.read(market.deps.db)).toBe(0);

    await transfers.createReversal(stripeId, { amount: 100 });
    expect(await market.reconcile()).toMatchObject({
      differences: [{ stripeAmount: 400 }],
      explained: [],
    });
    expect(await reading.read(market.deps.db)).toBe(1);
  });
});
