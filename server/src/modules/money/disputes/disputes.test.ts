import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { DAY } from '../../../infra/time';

const market = useMarket();
const PDF = Buffer.from('%PDF-1.4 proof of delivery');
let a;
let b;

beforeEach(async () => {
  [a, b] = await market.shops(2);
});
afterEach(() => market.expectLedgerToAgree());

async function dispute(purchase, terms = {}) {
  const { id } = await purchase.control('dispute', terms);
  await market.settle();
  return { stripeId: id, ...(await a.all('/disputes'))[0] };
}
const close = ({ stripeId }, outcome) =>
  market.sandbox.post(`/disputes/${stripeId}/close`, { outcome });
const stripeFees = async () => (await market.owner.get('/admin/revenue')).stripeFees;

describe('a chargeback on a direct charge', () => {
  test.each([
    ['lost', 6300],
    ['won', 9000],
  ])(
    'is borne like a refund until it is %s, and the platform bears the fee',
    async (outcome, left) => {
      const purchase = await market.buy([await a.list(10_000)]);
      const before = await stripeFees();
      const opened = await dispute(purchase, { amount: 3000 });
      expect(opened).toMatchObject({
        kind: 'chargeback',
        status: 'needs_response',
        dueBy: expect.any(String),
        parts: [{ burden: { sellerPart: 2700, commission: 300 } }],
      });
      expect(await a.standing()).toEqual({ balance: 6000, net: 6300, owed: 0 });
      expect((await a.get('/earnings')).due).toBe(300);

      await close(opened, outcome);
      expect(await a.standing()).toEqual({ balance: left, net: left, owed: 0 });
      expect([(await a.all('/disputes'))[0].status, (await stripeFees()) - before]).toEqual([
        outcome,
        1500,
      ]);
    },
  );

  test('blocks refunds, with the reason', async () => {
    const purchase = await market.buy([await a.list(10_000)]);
    await dispute(purchase, { amount: 3000 });
    expect((await a.refund(purchase, { amount: 1000 })).failure).toBe(
      'This payment is disputed, so it cannot be refunded.',
    );
  });

  test('that ignores an earlier refund costs the seller the excess', async () => {
    const purchase = await market.buy([await a.list(10_000)]);
    await a.refund(purchase, { amount: 4000 });
    await close(await dispute(purchase, { amount: 10_000 }), 'lost');
    expect(await a.standing()).toEqual({ balance: -4000, net: -4000, owed: 0 });
  });

  test('whose end is never announced is found by the sweeper', async () => {
    const opened = await dispute(await market.buy([await a.list(10_000)]));
    await market.sandbox.faults({ webhooks: 'drop' });
    await close(opened, 'won');
    await market.runLater('disputes.sweep', DAY);
    expect(await a.standing()).toEqual({ balance: 9000, net: 9000, owed: 0 });
  });
});

describe('a chargeback on a mixed order', () => {
  let purchase;
  beforeEach(async () => {
    // Refunds need a balance, and what is given back needs an available one, which this card fills.
    await market.topUp(20_000);
    purchase = await market.checkout([await a.list(40_000), await b.list(30_000)]);
    await purchase.pay({ card: '4000000000000077' });
    await market.settle();
  });

  test('is recovered from each seller by what is left of their part, and given back on a win', async () => {
    await a.refund(purchase, { amount: 30_000 });
    await market.settle();
    const opened = await dispute(purchase, { amount: 8000 });
    expect([await a.balance(), await b.balance()]).toEqual([7200, 21_600]);
    await close(opened, 'won');
    expect([await a.balance(), await b.balance()]).toEqual([9000, 27_000]);
  });

  test("that ignores one seller's refund costs that seller alone the excess", async () => {
    await a.refund(purchase, { amount: 40_000 });
    await market.settle();
    await close(await dispute(purchase, { amount: 70_000 }), 'lost');
    expect(await a.standing()).toEqual({ balance: 0, net: -40_000, owed: 40_000 });
    expect(await b.standing()).toEqual({ balance: 0, net: 0, owed: 0 });
  });

  test('after a payout is a debt, which a win cancels', async () => {
    await a.payOut();
    const opened = await dispute(purchase, { amount: 7000 });
    expect(await a.standing()).toEqual({ balance: 0, net: 32_400, owed: 3600 });
    await close(opened, 'won');
    expect(await a.standing()).toEqual({ balance: 0, net: 36_000, owed: 0 });
  });

  test("is answered by the owner, with each shop's draft, which the other cannot see or touch", async () => {
    const { id, stripeId, parts, canAnswer } = await dispute(purchase);
    const [{ sellerOrderId, evidence }] = parts;
    const path = `/disputes/${id}/parts/${sellerOrderId}/evidence`;
    await a.send('PUT', path, { ...evidence, explanation: 'Signed for.' });
    const { files } = (
      await a.seller.upload(`${a.path}/disputes/${id}/files`, PDF, { kind: 'receipt' })
    ).body;

    expect([
      parts.length,
      canAnswer,
      (await a.send('POST', `/disputes/${id}/concede`)).status,
    ]).toEqual([1, false, 409]);
    expect(await b.get(`/disputes/${id}`)).toMatchObject({
      files: [],
      parts: [{ shop: { id: b.id } }],
    });
    expect((await b.send('PUT', path, evidence)).status).toBe(404);
    expect((await b.send('GET', `/disputes/${id}/files/${files[0].id}`)).status).toBe(404);

    await market.owner.post(`/admin/disputes/${id}/submit`);
    const sent = (await market.stripe.v1.disputes.retrieve(stripeId)).evidence;
    expect(sent.uncategorized_text).toBe(`${a.record.name}: Signed for.`);
    expect(sent.product_description).toContain(b.record.name);
  });

  test("keeps a shop's evidence when the owner saves and submits from an older page", async () => {
    const { id, stripeId, parts } = await dispute(purchase);
    const [{ sellerOrderId, evidence: previous }] = parts;
    const path = `/disputes/${id}/parts/${sellerOrderId}/evidence`;
    const save = (change) =>
      market.owner.send('PUT', `/admin${path}`, { ...previous, ...change, previous });
    const read = () => market.owner.get(`/admin/disputes/${id}`);
    const submit = (seen) =>
      market.owner.send('POST', `/admin/disputes/${id}/submit`, { previous: seen });
    const atStripe = () => market.stripe.v1.disputes.retrieve(stripeId);

    const opened = await read();
    await a.send('PUT', path, { ...previous, explanation: 'Signed for.' });
    expect((await save({ carrier: 'UPS' })).status).toBe(200);
    expect((await save({ explanation: 'No idea.' })).body).toMatchObject({
      code: 'edit_conflict',
      errors: [{ path: 'explanation', current: 'Signed for.' }],
    });
    expect((await submit(opened)).body).toMatchObject({
      code: 'edit_conflict',
      errors: [{ current: { explanation: 'Signed for.', carrier: 'UPS' } }],
    });

    const reread = await read();
    await a.seller.upload(`${a.path}/disputes/${id}/files`, PDF, { kind: 'receipt' });
    expect((await submit(reread)).body.errors).toMatchObject([{ path: 'files' }]);
    expect((await atStripe()).evidence_details.has_evidence).toBe(false);

    expect((await submit(await read())).status).toBe(200);
    expect((await atStripe()).evidence).toMatchObject({
      uncategorized_text: `${a.record.name}: Signed for.`,
      shipping_carrier: 'UPS',
    });
  });

  test('accepts no evidence that a submission in progress would leave behind', async () => {
    const { id, stripeId, parts } = await dispute(purchase);
    const [{ sellerOrderId, evidence }] = parts;
    await a.seller.upload(`${a.path}/disputes/${id}/files`, PDF, { kind: 'receipt' });
    const save = (explanation) =>
      a.send('PUT', `/disputes/${id}/parts/${sellerOrderId}/evidence`, {
        ...evidence,
        explanation,
      });

    let isDone = false;
    const submitted = market.owner
      .post(`/admin/disputes/${id}/submit`)
      .finally(() => (isDone = true));
    for (let count = 0; !isDone; count += 1) await save(`Draft ${count}`);
    await submitted;

    const { explanation } = (await a.get(`/disputes/${id}`)).parts[0].evidence;
    const sent = (await market.stripe.v1.disputes.retrieve(stripeId)).evidence.uncategorized_text;
    expect(sent ?? '').toBe(explanation && `${a.record.name}: ${explanation}`);
  });
});

test('evidence starts from the order, stays a draft, and goes to Stripe once, on purpose', async () => {
  const purchase = await market.buy([await a.list(10_000, { title: 'Lamp' })]);
  await a.post(`/orders/${(await a.sellerOrderOf(purchase)).id}/fulfilment`, {
    status: 'shipped',
    carrier: 'UPS',
    trackingNumber: '1Z9',
  });
  const {
    id,
    stripeId,
    parts: [{ sellerOrderId, evidence }],
  } = await dispute(purchase);
  expect(evidence).toMatchObject({
    receipt: expect.stringContaining('1 × Lamp at $100.00'),
    carrier: 'UPS',
    trackingNumber: '1Z9',
  });

  const upload = async (file, fields) =>
    (await a.seller.upload(`${a.path}/disputes/${id}/files`, file, fields)).body;
  await a.send('PUT', `/disputes/${id}/parts/${sellerOrderId}/evidence`, {
    ...evidence,
    explanation: 'Delivered.',
  });
  const [file] = (await upload(PDF, { kind: 'shipping_documentation', name: '../proof.html' }))
    .files;
  expect((await upload(PDF, { kind: 'shipping_documentation' })).errors[0].path).toBe('kind');
  expect((await upload(Buffer.from('<html>'), { kind: 'receipt' })).errors[0].path).toBe('file');
  const download = await a.send('GET', `/disputes/${id}/files/${file.id}`);
  expect([download.type, download.body]).toEqual(['application/pdf', PDF]);
  const atStripe = () => market.stripe.v1.disputes.retrieve(stripeId, {}, a.account);
  expect((await atStripe()).evidence_details.has_evidence).toBe(false);

  expect(await a.post(`/disputes/${id}/submit`)).toMatchObject({
    status: 'under_review',
    canAnswer: false,
    submittedAt: expect.any(String),
  });
  expect((await atStripe()).evidence).toMatchObject({
    shipping_tracking_number: '1Z9',
    shipping_documentation: expect.stringMatching(/^file_/),
  });
  for (const [method, path] of [
    ['POST', 'submit'],
    ['DELETE', `files/${file.id}`],
  ]) {
    expect((await a.send(method, `/disputes/${id}/${path}`)).status).toBe(409);
  }
});

test("a lost chargeback locks its shops' stock in the same order as a checkout", async () => {
  // Variants are locked by id, and seller orders are closed by shop, so make those orders differ.
  const shops = a.id < b.id ? [b, a] : [a, b];
  const lines = [await shops[0].list(1000, { stock: 5 }), await shops[1].list(1000, { stock: 5 })];
  const opened = await dispute(await market.buy(lines));
  const [first, second] = lines.map(
    ({ variantId }) => `select from variants where id = '${variantId}' for no key update nowait`,
  );
  const checkout = await market.deps.db.$client.connect();
  try {
    await checkout.query(`begin; ${first}`);
    await close(opened, 'lost');
    await market.untilBlocked();
    await checkout.query(second);
  } finally {
    checkout.release(true);
  }
  await market.settle();
  expect([...(await a.all('/orders')), ...(await b.all('/orders'))]).toMatchObject(
    Array(2).fill({ fulfilment: 'cancelled' }),
  );
});

test('an inquiry moves no money until it becomes a chargeback, which can be conceded', async () => {
  const { id, stripeId, kind } = await dispute(await market.buy([await a.list(10_000)]), {
    inquiry: true,
  });
  expect([kind, await a.balance()]).toEqual(['inquiry', 9000]);
  await market.sandbox.post(`/disputes/${stripeId}/escalate`);
  await market.settle();
  expect(await a.post(`/disputes/${id}/concede`)).toMatchObject({
    kind: 'chargeback',
    status: 'lost',
  });
  expect(await a.standing()).toEqual({ balance: 0, net: 0, owed: 0 });
});

test('an early fraud warning flags the order until it is refunded', async () => {
  const purchase = await market.buy([await a.list(10_000)]);
  await purchase.control('fraud-warning');
  await market.settle();
  expect(await a.all('/orders?flag=fraud_warning')).toMatchObject([{ hasFraudWarning: true }]);
  await a.refund(purchase, { amount: 10_000, reason: 'fraudulent' });
  expect((await a.sellerOrderOf(purchase)).hasFraudWarning).toBe(false);
});

describe.each(['won', 'lost'])('a chargeback that is partly won, and ends as %s', (outcome) => {
  const winBack = ({ stripeId }, amountWon) =>
    market.sandbox.post(`/disputes/${stripeId}/close`, { outcome, amountWon });

  test('gives back that part of a direct charge, and the commission on the rest', async () => {
    await winBack(await dispute(await market.buy([await a.list(10_000)])), 2500);
    expect(await a.standing()).toEqual({ balance: 2250, net: 2250, owed: 0 });
    expect(await a.all('/disputes')).toMatchObject([
      { fee: null, parts: [{ burden: { amount: 7500, sellerPart: 6750, commission: 750 } }] },
    ]);
    expect(await a.all('/orders')).toMatchObject([{ disputed: 7500 }]);
    const [{ fee }] = await market.owner.all('/admin/disputes');
    expect(fee).toEqual({ amount: 1500, paidBy: 'marketplace' });
  });

  test('is shared between shops, and the owner sees the fee', async () => {
    await market.topUp(20_000);
    const opened = await dispute(await market.buy([await a.list(4000), await b.list(3000)]));
    await winBack(opened, 3501);
    expect([await a.standing(), await b.standing()]).toEqual([
      { balance: 1801, net: 1801, owed: 0 },
      { balance: 1350, net: 1350, owed: 0 },
    ]);
    expect((await market.owner.get(`/admin/disputes/${opened.id}`)).fee).toEqual({
      amount: 1500,
      paidBy: 'marketplace',
    });
    expect((await a.all('/disputes'))[0].fee).toBeNull();
  });
});
