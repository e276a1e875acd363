import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { makePicture } from '../../../../test/pictures';
import { ADDRESS } from '../../../../test/purchase';
import { storePicture, toImage } from '../../../infra/storage/pictures';
import { after, DAY, MINUTE } from '../../../infra/time';
import { getReturn } from './queries';

const market = useMarket({ withOutbox: true });
let shop;
let line;
let purchase;
let part;

beforeAll(async () => {
  shop = await market.shop();
  await shop.post('/shipping-rates', { name: 'Post', amount: 500 });
});
beforeEach(async () => {
  line = await shop.list(2000, { stock: 2 });
  purchase = await market.buy([{ ...line, quantity: 2 }]);
  part = await shop.sellerOrderOf(purchase);
  await shop.post(`/orders/${part.id}/fulfilment`, { status: 'delivered' });
});

const asBuyer = async (method, path, body?) =>
  (await purchase.buyer.send(method, `/orders/${purchase.orderId}${path}`, body, purchase.token))
    .body;
const ask = (quantity = 1, reason = 'damaged') =>
  asBuyer('POST', `/parts/${part.id}/returns`, {
    lines: [{ itemId: part.items[0].id, quantity }],
    reason,
    message: 'It is cracked.',
  });
const step = {
  buyer: ({ id }, body) => asBuyer('POST', `/returns/${id}/steps`, body),
  seller: async ({ id }, body) => (await shop.send('POST', `/returns/${id}/steps`, body)).body,
  owner: async ({ id }, body) =>
    (await market.owner.send('POST', `/admin/returns/${id}/steps`, body)).body,
};

test('a return with a picture is approved, received and refunded, once', async () => {
  const asked = await ask();
  await purchase.buyer.upload(
    `/orders/${purchase.orderId}/returns/${asked.id}/images`,
    await makePicture(),
    {},
    purchase.token,
  );
  expect(await shop.all('/returns?status=requested')).toMatchObject([
    {
      id: asked.id,
      images: [{ width: 40 }],
      items: [{ quantity: 1 }],
      actions: ['approve', 'refund', 'decline'],
    },
  ]);

  await step.seller(asked, { action: 'approve', message: 'Send it back.' });
  await Promise.all(
    [1, 2].map(() => step.seller(asked, { action: 'refund', restock: true, shipping: true })),
  );
  const [afterSale] = (await asBuyer('GET', '/after-sale')).data;
  expect(afterSale).toMatchObject({
    canCancel: false,
    returnable: [{ quantity: 1 }],
    refunds: [{ amount: 2500, status: 'succeeded', reason: 'returned' }],
  });
  expect(afterSale.returns[0].history.map(({ by, status }) => `${by} ${status}`)).toEqual([
    'buyer requested',
    'seller approved',
    'seller refunded',
  ]);
  expect(await shop.stockOf(line)).toBe(1);
});

describe('a picture', () => {
  const open = (url) => market.guest().agent.get(url);
  const statusOf = async (url) => (await open(url)).status;

  test("opens by the buyer's, the shop's and the owner's links, for a while, and no other way", async () => {
    const { id } = await ask();
    const path = `/orders/${purchase.orderId}/returns/${id}/images`;
    const uploaded = await purchase.buyer.upload(path, await makePicture(), {}, purchase.token);
    const seen = [
      uploaded.body,
      await shop.get(`/returns/${id}`),
      await market.owner.get(`/admin/returns/${id}`),
    ];
    for (const { images } of seen) {
      const { type, headers } = await open(images[0].url).expect(200);
      expect([type, headers['cache-control']]).toEqual(['image/webp', 'private, no-store']);
    }

    async function linkOf(minutesAgo) {
      const now = () => after(new Date(), -minutesAgo * MINUTE);
      return (await getReturn({ ...market.deps, now }, 'owner', id)).images[0].url;
    }
    expect(await statusOf(await linkOf(14))).toBe(200);
    const expired = await linkOf(30);
    const byName = `/media/${uploaded.body.images[0].id}-40.webp`;
    for (const url of [expired, expired.replace('~', '~9'), byName]) {
      expect(await statusOf(url)).toBe(404);
    }
  });

  test('that was stored among the public ones still opens, and leaves its public address', async () => {
    const { id } = await ask();
    const picture = await storePicture(market.deps.storage, await makePicture(), 'Old');
    await market.sql(
      `update returns set pictures = '${JSON.stringify([picture])}' where id = '${id}'`,
    );
    const read = async () =>
      (await open((await shop.get(`/returns/${id}`)).images[0].url).expect(200)).body;
    const before = await read();

    await market.runLater('returns.hide-pictures', 0);

    expect(await read()).toEqual(before);
    expect(await statusOf(toImage(picture).url)).toBe(404);
  });
});

test.each([
  ['refund', 'refunded', 2000],
  ['decline', 'closed', 0],
])('the owner settles a disagreement: %s', async (action, status, refunded) => {
  const asked = await ask();
  expect((await step.seller(asked, { action: 'decline' })).errors[0].path).toBe('message');
  await step.seller(asked, { action: 'decline', message: 'It left here whole.' });
  await step.buyer(asked, { action: 'escalate', message: 'It did not arrive so.' });
  expect((await step.seller(asked, { action: 'decline', message: 'No.' })).code).toBe(
    'step_not_possible',
  );

  expect(await step.owner(asked, { action, message: 'Decided.' })).toMatchObject({
    status,
    actions: [],
  });
  expect((await purchase.order()).refunded).toBe(refunded);
});

test('a buyer cannot refund themselves, and calls in the owner only after a week without an answer', async () => {
  const asked = await ask();
  for (const action of ['refund', 'approve', 'escalate']) {
    expect((await step.buyer(asked, { action, message: 'Please.' })).code).toBe(
      'step_not_possible',
    );
  }
  await market.sql(
    `update returns set history = jsonb_set(history, '{0,at}', '"2020-01-01T00:00:00Z"') where id = '${asked.id}'`,
  );
  expect((await step.buyer(asked, { action: 'escalate', message: 'No answer.' })).status).toBe(
    'escalated',
  );
});

test('one at a time, of no more than was bought, within 30 days of delivery', async () => {
  expect((await ask(3)).code).toBe('refund_too_large');
  const first = await ask();
  expect((await ask()).detail).toBe('A return is already in progress for this order.');
  await step.buyer(first, { action: 'withdraw' });
  await market.sql(
    `update seller_orders set delivered_at = now() - interval '31 days' where id = '${part.id}'`,
  );
  expect((await ask()).detail).toBe('Returns must be requested within 30 days of delivery.');
});

test('a return refunds what is left of its goods', async () => {
  const asked = await ask(2);
  await shop.refund(purchase, { lines: [{ itemId: part.items[0].id, quantity: 1 }] });
  expect((await step.seller(asked, { action: 'refund' })).refund.amount).toBe(2000);
});

test('a return whose refund failed can be refunded again, and restocks once', async () => {
  const asked = await ask();
  await step.seller(asked, { action: 'refund', restock: true });
  const [{ id }] = (await market.stripe.v1.refunds.list({}, shop.account)).data;
  await market.sandbox.post(`/refunds/${id}/settle`, { outcome: 'failed' });
  await market.settle();
  expect((await step.seller(asked, { action: 'refund', restock: true })).refund.status).toBe(
    'succeeded',
  );
  expect([(await purchase.order()).refunded, await shop.stockOf(line)]).toEqual([2000, 1]);
});

const read = ({ id }) => shop.get(`/returns/${id}`);
const returnable = async () => (await asBuyer('GET', '/after-sale')).data[0].returnable;
const oneUnit = () => ({ lines: [{ itemId: part.items[0].id, quantity: 1 }] });
const lastMailTo = async (email) => (await market.mailTo(email)).at(-1).text;

async function escalate(quantity = 1) {
  const asked = await ask(quantity);
  await step.seller(asked, { action: 'decline', message: 'No.' });
  await step.buyer(asked, { action: 'escalate', message: 'Please look.' });
  return asked;
}

test('each step is mailed to whoever must act or wants to know', async () => {
  const emails = {
    buyer: purchase.buyer.guestEmail,
    shop: shop.seller.email,
    owner: market.owner.email,
  };
  const counts = {};
  async function told() {
    const readers = [];
    for (const [reader, email] of Object.entries(emails)) {
      const { length } = await market.mailTo(email);
      if (length > counts[reader]) readers.push(reader);
      counts[reader] = length;
    }
    return readers.join(' ');
  }
  await told();

  const asked = await ask();
  expect(await told()).toBe('buyer shop');
  for (const [party, action, readers] of [
    ['seller', 'approve', 'buyer'],
    ['seller', 'decline', 'buyer'],
    ['buyer', 'escalate', 'buyer shop owner'],
    ['owner', 'approve', 'buyer shop'],
    ['buyer', 'escalate', 'buyer shop owner'],
    ['seller', 'refund', 'buyer owner'],
  ]) {
    await step[party](asked, { action, message: `The ${party} chose to ${action}.` });
    expect([party, action, await told()]).toEqual([party, action, readers]);
  }
  const texts = (await market.mailTo(emails.buyer)).map(({ text }) => text);
  expect(texts.join()).toContain('The seller chose to refund.');
});

describe("the marketplace's decision is final", () => {
  test('for a shop, whose stalling brings the return back to the marketplace', async () => {
    const asked = await escalate();
    await step.owner(asked, { action: 'approve' });
    expect((await read(asked)).actions).toEqual(['refund']);
    expect((await step.seller(asked, { action: 'decline', message: 'No.' })).detail).toMatch(
      /final/,
    );

    await market.runLater('returns.sweep', 20 * DAY);
    expect((await read(asked)).status).toBe('approved');
    await market.runLater('returns.sweep', 22 * DAY);
    expect(await read(asked)).toMatchObject({ status: 'escalated', actions: ['refund'] });
  });

  test('for a buyer, who can still ask about the other units', async () => {
    await step.owner(await escalate(), { action: 'decline', message: 'It is whole.' });
    expect(await returnable()).toMatchObject([{ quantity: 1 }]);
    expect((await ask(2)).errors).toMatchObject([{ path: 'lines.0.quantity' }]);

    await step.seller(await ask(), { action: 'refund' });
    expect(await returnable()).toEqual([]);
    expect((await ask()).detail).toMatch(/final decision/);
  });

  test('and a shop cannot put it off by approving and declining in turn', async () => {
    const asked = await ask();
    for (const action of ['approve', 'decline', 'approve'])
      await step.seller(asked, { action, message: 'Wait.' });
    expect((await step.buyer(asked, { action: 'escalate', message: 'Help.' })).status).toBe(
      'escalated',
    );
  });
});

describe('a return whose money already went back', () => {
  async function expectSettled(asked, settledBy, refunded) {
    await market.settle();
    const found = await read(asked);
    expect(found).toMatchObject({
      status: 'refunded',
      refund: null,
      actions: [],
      canSettle: false,
    });
    expect(found.history.at(-1).settledBy).toBe(settledBy);
    expect((await purchase.order()).refunded).toBe(refunded);
  }

  test.each([
    ['its unit', oneUnit],
    ['its exact price', () => ({ amount: 2000 })],
  ])('is settled by a refund of %s, which is not paid twice', async (_, refundOf) => {
    const asked = await ask();
    await shop.refund(purchase, refundOf());
    expect((await step.seller(asked, { action: 'refund' })).code).toBe('step_not_possible');
    await expectSettled(asked, 'refund', 2000);
    expect(await returnable()).toMatchObject([{ quantity: 1 }]);
  });

  test('is not settled by the refund of a unit that never shipped', async () => {
    purchase = await market.buy([{ ...(await shop.list(2000)), quantity: 2 }]);
    part = await shop.sellerOrderOf(purchase);
    await shop.post(`/orders/${part.id}/shipments`, oneUnit());
    const asked = await ask();
    await shop.refund(purchase, oneUnit());
    await market.settle();
    expect((await step.seller(asked, { action: 'refund' })).refund.amount).toBe(2000);
  });

  test("is settled by a refund in Stripe's dashboard", async () => {
    const asked = await ask();
    await market.stripe.v1.refunds.create(
      { charge: await purchase.chargeId(shop.account) },
      shop.account,
    );
    await expectSettled(asked, 'refund', 4500);
  });

  test('can be refunded again if the refund that settled it fails', async () => {
    const asked = await ask();
    await shop.refund(purchase, oneUnit());
    await expectSettled(asked, 'refund', 2000);
    const [{ id }] = (await market.stripe.v1.refunds.list({}, shop.account)).data;
    await market.sandbox.post(`/refunds/${id}/settle`, { outcome: 'failed' });
    await market.settle();
    expect(await read(asked)).toMatchObject({ refund: { status: 'failed' }, actions: ['refund'] });

    await shop.refund(purchase, oneUnit());
    await expectSettled(asked, 'refund', 2000);
  });

  test.each([
    ['lost', 'refunded'],
    ['won', 'requested'],
  ])('waits for a chargeback, and if that is %s it is %s', async (outcome, status) => {
    const asked = await ask();
    const { id } = await purchase.control('dispute', {});
    await market.settle();
    await market.runLater('returns.sweep', 0);
    expect(await read(asked)).toMatchObject({ status: 'requested', canSettle: false });
    expect((await step.seller(asked, { action: 'refund' })).detail).toMatch(/bank/);

    await market.sandbox.post(`/disputes/${id}/close`, { outcome });
    await market.settle();
    expect((await read(asked)).status).toBe(status);
    if (outcome === 'lost') await expectSettled(asked, 'chargeback', 0);
  });

  test('needs a person if the amount may be for something else, and the shop must have paid in full', async () => {
    const asked = await ask();
    expect((await step.owner(asked, { action: 'settle' })).code).toBe('step_not_possible');
    await shop.refund(purchase, { amount: 1999 });
    await market.settle();
    expect(await read(asked)).toMatchObject({ canSettle: false, unassignedAmount: 1999 });
    expect((await market.owner.get(`/admin/returns/${asked.id}`)).canSettle).toBe(true);
    for (const party of ['buyer', 'seller'])
      expect((await step[party](asked, { action: 'settle' })).code).toBe('step_not_possible');

    await shop.refund(purchase, { amount: 101 });
    await step.seller(asked, { action: 'settle' });
    await expectSettled(asked, 'refund', 2100);
    expect(await lastMailTo(purchase.buyer.guestEmail)).toContain('already been refunded');
  });
});

describe('an approval', () => {
  const at = (line1) => ({ ...ADDRESS, line1 });
  const setAddress = (returnAddress) => shop.patch('/front', { returnAddress });
  const buyersView = async () => (await asBuyer('GET', '/after-sale')).data[0].returns[0];

  test('gives the address that the shop enters, which becomes its own and stays private', async () => {
    await setAddress(null);
    await step.seller(await ask(), { action: 'approve', returnAddress: at('1 Kiln Lane') });
    expect(await lastMailTo(purchase.buyer.guestEmail)).toContain('1 Kiln Lane');
    expect((await shop.get('/front')).returnAddress).toEqual(at('1 Kiln Lane'));
    expect(JSON.stringify(await market.guest().get(`/shops/${shop.id}`))).not.toContain(
      'Kiln Lane',
    );

    await setAddress(at('2 New Road'));
    expect((await buyersView()).returnAddress).toEqual(at('1 Kiln Lane'));
  });

  test("does not lose a colleague's change of the address", async () => {
    const { returnAddress } = await setAddress(at('1 Kiln Lane'));
    const save = (line1) =>
      shop.send('PATCH', '/front', { returnAddress: at(line1), previous: { returnAddress } });
    expect((await save('2 New Road')).status).toBe(200);
    expect((await save('3 Late Street')).body).toMatchObject({
      code: 'edit_conflict',
      errors: [{ path: 'returnAddress', message: expect.stringContaining('2 New Road') }],
    });
  });

  test("by the marketplace gives the shop's address, as soon as it has one", async () => {
    await setAddress(null);
    await step.owner(await ask(), { action: 'approve' });
    expect(await lastMailTo(shop.seller.email)).toContain('Add your return address');
    await setAddress(at('3 Late Street'));
    expect((await buyersView()).returnAddress).toEqual(at('3 Late Street'));
  });

  test('asks for nothing back if the order never arrived', async () => {
    await setAddress(at('1 Kiln Lane'));
    const asked = await ask(1, 'not_received');
    expect(asked).toMatchObject({ returnAddress: null, defaultReturnAddress: null });
    await step.seller(asked, { action: 'approve' });
    expect(await buyersView()).toMatchObject({ needsItemsBack: false, returnAddress: null });
    expect(await lastMailTo(purchase.buyer.guestEmail)).toContain('nothing to send back');
  });
});
