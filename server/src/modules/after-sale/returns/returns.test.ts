import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { makePicture } from '../../../../test/pictures';
import { storePicture, toImage } from '../../../infra/storage/pictures';
import { after, MINUTE } from '../../../infra/time';
import { getReturn } from './queries';

const market = useMarket();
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
const ask = (quantity = 1) =>
  asBuyer('POST', `/parts/${part.id}/returns`, {
    lines: [{ itemId: part.items[0].id, quantity }],
    reason: 'damaged',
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
