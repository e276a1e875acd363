// Refunds that wait for funds, negative balances and debts that are written off.
import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { deleteAccount, refusalOf } from '../../../../test/privacy';
import { submit, VISA } from '../../../../test/stripe-side';
import { newId } from '../../../infra/ids';
import { after, DAY, MINUTE } from '../../../infra/time';
import { findUnlisted } from '../../back-office/reconciliation/find-unlisted';
import { applyStripeRefund } from '../refunds/apply-stripe-refund';
import { checkRefundJob, refundChangedJob } from '../refunds/stripe-refunds';

const market = useMarket({ withOutbox: true });
let a;
let b;

beforeEach(async () => {
  [a, b] = await market.shops(2);
});
afterEach(async () => {
  jest.restoreAllMocks();
  await market.expectLedgerToAgree();
});

const twoShops = async () => [await a.list(4000), await b.list(3000)];
const subjectsTo = async (email) => (await market.mailTo(email)).map(({ subject }) => subject);
const writeOff = (body) =>
  market.owner.send('POST', `/admin/risk/shops/${a.id}/write-offs`, { reason: 'Gone', ...body });

async function riskOf({ id }) {
  await market.settle();
  return (await market.owner.get('/admin/risk')).shops.find(({ shop }) => shop.id === id);
}

async function refundsOf(purchase) {
  await market.settle();
  return (await a.get(`/orders/${(await a.sellerOrderOf(purchase)).id}/refunds`)).data;
}

// First, while the platform has only the commission of these sales.
describe('a refund of a platform charge', () => {
  test.each([
    ['a card', undefined],
    ['a bank debit', { method: 'bank_debit' }],
  ])('by %s is paid for by the reversal of its transfer', async (_method, fields) => {
    const purchase = await market.checkout(await twoShops());
    await purchase.pay(fields);
    if (fields) await purchase.control('settle', { outcome: 'paid' });
    await market.settle();
    expect(await market.balance()).toBeLessThan(4000);
    expect(await a.refund(purchase, { amount: 4000 })).toMatchObject({ status: 'succeeded' });
    await market.settle();
    await market.retryJobs();

    expect(await refundsOf(purchase)).toMatchObject([{ status: 'succeeded', pendingReason: null }]);
    expect(await a.standing()).toEqual({ balance: 0, net: 0, owed: 0 });
    expect((await subjectsTo(purchase.buyer.guestEmail)).join()).not.toContain('delayed');
    expect((await market.reconcile()).differences).toEqual([]);
  });

  test('that Stripe creates as failed for lack of funds is sent again, once', async () => {
    const purchase = await market.buy(await twoShops());
    const failed = { id: 're_failed', status: 'failed', failure_reason: 'insufficient_funds' };
    jest.spyOn(market.stripe.v1.refunds, 'create').mockResolvedValueOnce(failed);
    await a.refund(purchase, { amount: 4000 });
    await market.settle();
    await market.retryJobs();
    expect(await refundsOf(purchase)).toMatchObject([{ status: 'succeeded' }]);
    expect(await a.standing()).toEqual({ balance: 0, net: 0, owed: 0 });
  });

  test('waits if the shop has been paid out, and everyone is told the truth', async () => {
    const purchase = await market.buy(await twoShops());
    await a.payOut();
    await a.refund(purchase, { amount: 4000 });
    await market.settle();
    await market.retryJobs();

    const delayed = `The $40.00 refund for order #${(await purchase.order()).number} is delayed`;
    const buyer = purchase.buyer.guestEmail;
    for (const email of [buyer, a.seller.email, market.owner.email])
      expect(await subjectsTo(email)).toContain(delayed);
    expect((await subjectsTo(buyer)).join()).not.toContain('Your $40.00 refund');
    expect(await riskOf(a)).toMatchObject({ debt: 3600, waitingRefunds: 4000 });
    expect((await market.reconcile()).differences).toEqual([]);
    await market.expectLedgerToAgree();

    await market.topUp(4000);
    expect(await riskOf(a)).toMatchObject({ debt: 3600, waitingRefunds: 0 });
    expect((await subjectsTo(buyer)).at(-1)).toContain('Your $40.00 refund');
    expect((await market.reconcile()).differences).toEqual([]);
  });

  test('for fraud blocks the buyer from other shops only if the owner issues it', async () => {
    const buyer = await market.person();
    const lines = await twoShops();
    const request = { amount: 100, reason: 'fraudulent' };
    await a.refund(await market.buy(lines, { buyer }), request);
    const { id } = await a.sellerOrderOf(await market.buy(lines, { buyer }));
    await market.owner.post(`/admin/orders/${id}/refunds`, request);
    const { url } = await market.checkout(lines, { buyer });
    expect((await submit(url, VISA)).status).toBe(402);
  });
});

describe('a refund of a direct charge, from a shop that has been paid out', () => {
  async function refundWaiting(fields?) {
    const purchase = await market.checkout([await a.list(10_000)]);
    await purchase.pay(fields);
    if (fields) await purchase.control('settle', { outcome: 'paid' });
    await market.settle();
    await a.payOut();
    const { id } = await a.refund(purchase, { amount: 5000 });
    expect(await a.standing()).toEqual({ balance: 500, net: 4500, owed: 0 });
    return { purchase, id };
  }

  test('goes out with its next sale', async () => {
    const { purchase } = await refundWaiting();
    expect(await refusalOf(a.seller)).toContain('too low for a refund');
    await market.buy([await a.list(5000)]);
    expect(await refundsOf(purchase)).toMatchObject([{ status: 'succeeded' }]);
    expect(await a.standing()).toEqual({ balance: 0, net: 9000, owed: 0 });
  });

  test('gives way to a chargeback, so the buyer is not paid twice', async () => {
    const { purchase } = await refundWaiting();
    const { id } = await purchase.control('dispute', {});
    await market.settle();
    await market.sandbox.post(`/disputes/${id}/close`, { outcome: 'lost' });
    expect(await refundsOf(purchase)).toMatchObject([{ status: 'failed' }]);
    expect(await a.standing()).toEqual({ balance: -9000, net: 0, owed: 0 });
  });

  test('by bank debit cancels and restocks the order while it waits', async () => {
    const line = await a.list(10_000, { stock: 1 });
    const purchase = await market.checkout([line]);
    await purchase.pay({ method: 'bank_debit' });
    await purchase.control('settle', { outcome: 'paid' });
    await market.settle();
    await a.payOut();
    const { id } = await a.sellerOrderOf(purchase);
    const path = `/orders/${purchase.orderId}/parts/${id}/cancel`;
    expect((await purchase.buyer.send('POST', path, undefined, purchase.token)).status).toBe(200);

    expect(await refundsOf(purchase)).toMatchObject([{ pendingReason: 'insufficient_funds' }]);
    expect((await a.sellerOrderOf(purchase)).fulfilment).toBe('cancelled');
    expect(await a.stockOf(line)).toBe(1);
    await market.topUp(9000, a);
    await market.retryJobs();
    expect(await refundsOf(purchase)).toMatchObject([{ status: 'succeeded' }]);
    expect(await a.stockOf(line)).toBe(1);
  });

  test('is not sent again by the webhook about its own failed attempt', async () => {
    const { purchase, id } = await refundWaiting({ method: 'bank_debit' });
    jest.spyOn(market.stripe.v1.refunds, 'retrieve').mockResolvedValueOnce({
      id: 're_failed',
      charge: await purchase.chargeId(a.account),
      status: 'failed',
      failure_reason: 'insufficient_funds',
      metadata: { markethall_refund: id },
    });
    const create = jest.spyOn(market.stripe.v1.refunds, 'create');
    const hint = { objectId: 're_failed', account: a.record.stripeAccountId };
    await refundChangedJob.run(market.deps, hint);
    expect(create.mock.calls.filter(([one]) => one.metadata.markethall_refund === id)).toEqual([]);
  });

  test('by bank debit that is rejected after its delay is not left unexplained', async () => {
    const { purchase } = await refundWaiting({ method: 'bank_debit' });
    await market.retryJobs();
    await purchase.control('dispute', {});
    expect((await subjectsTo(purchase.buyer.guestEmail)).slice(-2)).toEqual([
      expect.stringContaining('delayed'),
      expect.stringContaining('failed'),
    ]);
  });

  test('goes on waiting if a later refund turns up after a restore', async () => {
    const { purchase } = await refundWaiting({ method: 'bank_debit' });
    const { id } = await a.sellerOrderOf(purchase);
    const metadata = { markethall_refund: newId('refund'), markethall_sale: id };
    const charge = await purchase.chargeId(a.account);
    await market.stripe.v1.refunds.create({ charge, amount: 400, metadata }, a.account);
    expect(await riskOf(a)).toMatchObject({ waitingRefunds: 5000 });
    expect(await refundsOf(purchase)).toHaveLength(2);
  });

  test('that goes out after 40 days is not missed in Stripe’s list of the last 30', async () => {
    const { id } = await refundWaiting();
    const [row] = await market.sql(`select * from refunds where id = '${id}'`);
    const refund = await market.stripe.v1.refunds.retrieve(row.stripe_refund_id, {}, a.account);
    const later = after(new Date(), 40 * DAY);
    const deps = { ...market.deps, now: () => later };
    await applyStripeRefund(deps, row.payment_id, { ...refund, status: 'succeeded' });
    await market.topUp(4500, a);
    const run = { since: after(later, -30 * DAY), startedAt: later };
    expect(await findUnlisted(deps, run, new Set(), [])).toEqual([]);
  });

  test('by bank debit is given up after 45 days', async () => {
    const { purchase, id } = await refundWaiting({ method: 'bank_debit' });
    const checkAfter = (days) =>
      checkRefundJob.run({ ...market.deps, now: () => new Date(Date.now() + days * DAY) }, { id });
    await checkAfter(44);
    expect(await refundsOf(purchase)).toMatchObject([{ pendingReason: 'insufficient_funds' }]);
    await checkAfter(46);
    expect(await refundsOf(purchase)).toMatchObject([{ status: 'failed' }]);
    expect(await a.standing()).toEqual({ balance: 500, net: 9000, owed: 500 });
    expect((await subjectsTo(purchase.buyer.guestEmail)).at(-1)).toContain('failed');
  });
});

describe('a lost chargeback after a payout', () => {
  let line;
  async function loseChargeback() {
    line = await a.list(50_000, { kind: 'service' });
    const purchase = await market.buy([line]);
    await a.payOut();
    const { id } = await purchase.control('dispute', {});
    await market.settle();
    await market.sandbox.post(`/disputes/${id}/close`, { outcome: 'lost' });
  }

  test('is shown, emailed once, and cleared by later sales', async () => {
    await loseChargeback();
    expect(await riskOf(a)).toMatchObject({ debt: 0, negativeBalance: 45_000 });
    const subject = `The Stripe balance of ${a.record.name} is negative`;
    for (const email of [a.seller.email, market.owner.email])
      expect((await subjectsTo(email)).filter((one) => one === subject)).toHaveLength(1);

    await market.buy([line]);
    await market.runLater('risk.sweep-balances', 2 * MINUTE);
    expect(await riskOf(a)).toBeUndefined();
  });

  test('keeps the seller from deleting their account until Stripe shows it repaid', async () => {
    await loseChargeback();
    await a.send('DELETE', `/products/${line.product.id}`);
    await market.settle();
    await market.sql('delete from negative_balances');
    expect(await refusalOf(a.seller)).toMatch(/^[^\n]*the Stripe balance is negative[^\n]*$/);
    await market.topUp(45_000, a);
    await deleteAccount(a.seller);
  });
});

describe('a debt of 36.00 after a chargeback', () => {
  let win;
  beforeEach(async () => {
    await market.topUp(20_000);
    const purchase = await market.buy(await twoShops());
    await a.payOut();
    const { id } = await purchase.control('dispute', {});
    await market.settle();
    win = (amountWon?) =>
      market.sandbox.post(`/disputes/${id}/close`, { outcome: 'won', amountWon });
  });

  async function chargeBackAnother(lines, beforeIt?) {
    const purchase = await market.buy(lines);
    await beforeIt?.();
    const { id } = await purchase.control('dispute', {});
    await market.settle();
    return (amountWon?) =>
      market.sandbox.post(`/disputes/${id}/close`, { outcome: 'won', amountWon });
  }

  test('that was written off is not taken from a later chargeback that the shop paid for', async () => {
    await writeOff({ amount: 3600 });
    const winLater = await chargeBackAnother(await twoShops(), a.payOut);
    await market.buy([await a.list(4000)]);
    await winLater();
    expect(await a.standing()).toMatchObject({ balance: 3600, owed: 0 });
  });

  test('that was written off is not taken from another that was reversed and is partly won', async () => {
    await market.buy([await a.list(4000)]);
    const winOther = await chargeBackAnother(await twoShops());
    await chargeBackAnother(await twoShops(), a.payOut);
    expect((await writeOff({ amount: 3600 })).status).toBe(201);
    await winOther(3500);
    expect(await a.standing()).toMatchObject({ balance: 1800, owed: 0 });
  });

  test('that was partly collected and then written off is repaid first by a partial win', async () => {
    await market.buy([await a.list(4000)]);
    const winOther = await chargeBackAnother(await twoShops(), async () => {
      await a.payOut();
      await market.buy([await a.list(1000)]);
    });
    expect((await writeOff({ amount: 2700 })).status).toBe(201);
    await winOther(3500);
    expect(await a.standing()).toMatchObject({ balance: 0, owed: 0 });
  });

  test('is said to be partly won, if it is', async () => {
    await win(3500);
    const { subject, text } = (await market.mailTo(a.seller.email)).at(-1);
    expect(subject).toContain('You won part of the dispute');
    expect(text).toContain('$35.00 of the $70.00');
  });

  test('is written off as a loss, and no longer collected', async () => {
    const before = await market.owner.get('/admin/revenue');
    expect((await writeOff({ amount: 3601 })).body.detail).toContain('more than the $36.00');
    const twice = await Promise.all(
      [1, 2].map(() => writeOff({ amount: 1000, expectedDebt: 3600 })),
    );
    expect(twice.map(({ status }) => status).sort()).toEqual([201, 409]);
    expect(await market.owner.get('/admin/revenue')).toMatchObject({
      writeOffs: before.writeOffs + 1000,
      net: before.net - 1000,
    });
    expect(await subjectsTo(a.seller.email)).toContain(
      `$10.00 that ${a.record.name} owed has been written off`,
    );

    const idle = await market.checkout([await a.list(10_000)]);
    expect((await writeOff({ amount: 2600 })).body.debt).toBe(0);
    await idle.pay();
    expect(await a.standing()).toEqual({ balance: 9000, net: 9000, owed: 0 });
    const { closing } = await a.get(`/statement?month=${new Date().toISOString().slice(0, 7)}`);
    expect([closing, await riskOf(a)]).toEqual([9000, undefined]);
  });

  test('that was written off is not paid to the shop if the chargeback is won', async () => {
    const { writeOffs } = await market.owner.get('/admin/revenue');
    await writeOff({ amount: 3000 });
    await win();
    expect(await a.standing()).toEqual({ balance: 0, net: 3600, owed: 0 });
    expect([(await market.owner.get('/admin/revenue')).writeOffs, await b.balance()]).toEqual([
      writeOffs,
      2700,
    ]);
    expect((await market.reconcile()).differences).toEqual([]);
  });
});
