import { beforeEach, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { tryDeleting } from '../../../../test/privacy';
import { daysLater, protectedOrder } from '../../../../test/protection';
import { useReceiver } from '../../../../test/webhook-receiver';

// None of these orders is protected.
const market = useMarket();
const receiver = useReceiver(market);
let shop;
let buyer;
let order;

beforeEach(async () => {
  [shop, buyer] = [await market.shop(), await market.person()];
  order = await protectedOrder(shop, await market.buy([await shop.list(1000)], { buyer }));
});

const backdate = (column, days) =>
  market.sql(`update seller_orders set paid_at = now() - interval '${days} days',
    ${column} where id = '${order.id}'`);
const deleteBuyer = async () => (await tryDeleting(buyer)).status;

test('the buyer can mark an order as delivered, and then delete their account', async () => {
  expect(await deleteBuyer()).toBe(409);
  expect((await order.receive()).body).toMatchObject({
    canConfirmReceipt: false,
    protection: null,
  });
  expect([(await order.read()).fulfilment, await deleteBuyer()]).toEqual(['delivered', 200]);
});

test('a shipped order counts as delivered after 14 days, but not as evidence of it', async () => {
  const inbox = await receiver.listen(shop, ['order.delivered']);
  await order.mark('shipped');
  await backdate("dispatched_at = now() - interval '15 days'", 16);
  await daysLater(market, 0);
  expect(await inbox.take()).toMatchObject([{ data: { id: order.id, fulfilment: 'delivered' } }]);

  await order.purchase.control('dispute', { inquiry: true });
  await market.settle();
  const [{ id }] = await shop.all('/disputes');
  const dispute = JSON.stringify(await shop.get(`/disputes/${id}`));
  expect(dispute).toContain('sold by');
  expect(dispute).not.toContain('Delivered on');
});

test('an order that was shipped long ago is closed without telling anyone', async () => {
  const inbox = await receiver.listen(shop, ['order.delivered']);
  await order.mark('shipped');
  await backdate("dispatched_at = now() - interval '45 days'", 46);
  await daysLater(market, 0);
  expect(await order.afterSale()).toMatchObject({ canConfirmReceipt: false, returnable: [] });
  expect(await inbox.take()).toEqual([]);
});

test('an order that nobody marks stops being returnable, and stops blocking deletion', async () => {
  await backdate('tracking = null', 89);
  expect((await order.afterSale()).returnable).toHaveLength(1);
  expect(await deleteBuyer()).toBe(409);

  await backdate('tracking = null', 91);
  await daysLater(market, 0);
  expect(await order.afterSale()).toMatchObject({ canCancel: true, returnable: [] });
  expect(await deleteBuyer()).toBe(200);
});
