import { expect, test } from '@jest/globals';
import { useMarket } from '../../../test/market';
import { useReceiver } from '../../../test/webhook-receiver';
import { fulfilOrder } from '../../modules/after-sale/fulfilment/fulfil-order';
import { createJobQueue } from '../jobs/queue';

const market = useMarket({ withOutbox: true });
const receiver = useReceiver(market);

async function paidOrder() {
  const [shop, buyer] = [await market.shop(), await market.person()];
  await market.buy([await shop.list(1000)], { buyer });
  const [{ id }] = await shop.all('/orders');
  return { shop, buyer, key: { sellerId: shop.id, sellerOrderId: id } };
}

test('one event reaches both a job and a webhook endpoint', async () => {
  const { shop, key } = await paidOrder();
  const inbox = await receiver.listen(shop, ['order.delivered']);
  const jobs = createJobQueue([{ name: 'test.delivered', on: ['order.delivered'] }]);

  await fulfilOrder({ ...market.deps, jobs }, key, { status: 'delivered' });

  const queued = await market.sql(`
    delete from graphile_worker._private_jobs where task_id in (
      select id from graphile_worker._private_tasks where identifier = 'test.delivered')
    returning payload`);
  expect(queued).toEqual([{ payload: key }]);
  expect(await inbox.take()).toMatchObject([
    { type: 'order.delivered', data: { id: key.sellerOrderId } },
  ]);
});

test('correcting the tracking sends a webhook, and one email with the new number', async () => {
  const { shop, buyer, key } = await paidOrder();
  const inbox = await receiver.listen(shop, ['order.shipped']);
  const before = (await market.mailTo(buyer.email)).length;
  for (const trackingNumber of ['WRONG', 'RIGHT']) {
    await fulfilOrder(market.deps, key, { status: 'shipped', trackingNumber });
    await market.settle();
    // Forgets which emails were sent, as pruning does in the end.
    await market.sql('delete from mails');
  }
  expect(await inbox.types()).toEqual(['order.shipped', 'order.shipped']);
  const mails = (await market.mailTo(buyer.email)).slice(before);
  expect(mails.map(({ text }) => /WRONG|RIGHT/.exec(text)?.[0])).toEqual(['WRONG', 'RIGHT']);
});
