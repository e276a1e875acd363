import { DAY } from '../src/infra/time';

/** One shop's seller order in a purchase, with what each party can do to it under protection. */
export async function protectedOrder(shop, purchase) {
  const { market } = shop;
  const { id, items, number } = await shop.sellerOrderOf(purchase);
  const asBuyer = (method, path, body?) =>
    purchase.buyer.send(method, `/orders/${purchase.orderId}${path}`, body, purchase.token);
  return {
    id,
    number,
    purchase,
    read: () => shop.get(`/orders/${id}`),
    mark: (status) => shop.post(`/orders/${id}/fulfilment`, { status }),
    receive: () => asBuyer('POST', `/parts/${id}/received`),
    asOwner: (action, body?) => market.owner.send('POST', `/admin/orders/${id}/${action}`, body),

    async hold() {
      await market.settle();
      return (await shop.get(`/holds?sellerOrderIds=${id}`)).data[0];
    },

    async afterSale() {
      await market.settle();
      const { data } = (await asBuyer('GET', '/after-sale')).body;
      return data.find(({ sellerOrderId }) => sellerOrderId === id);
    },

    /** Reports a problem with one unit, and returns each party's way to act on the return. */
    async report(reason = 'not_received') {
      const lines = [{ itemId: items[0].id, quantity: 1 }];
      const request = { lines, reason, message: 'Please help.' };
      const { body } = await asBuyer('POST', `/parts/${id}/returns`, request);
      const path = `/returns/${body.id}/steps`;
      return {
        read: () => shop.get(`/returns/${body.id}`),
        buyer: (action) => asBuyer('POST', path, { action, message: 'From the buyer.' }),
        seller: (action) => shop.post(path, { action, message: 'From the shop.' }),
        owner: (action) => market.owner.post(`/admin${path}`, { action, message: 'From support.' }),
      };
    },
  };
}

/** Runs the timers of delivery and of held funds as if this many days had passed. */
export async function daysLater(market, days: number) {
  await market.settle();
  await market.runLater('fulfilment.assume-delivery', days * DAY);
  await market.runLater('protection.sweep', days * DAY);
}
