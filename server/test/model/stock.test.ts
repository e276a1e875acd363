// Follows every unit of a shop's goods through random events, with its own count of the shelf.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { useMarket } from '../market';

// A longer run: STOCK_OPERATIONS=2000 STOCK_SEED=7 npm test -- server/test/model/stock
const OPERATIONS = Number(process.env.STOCK_OPERATIONS ?? 120);
const SEED = Number(process.env.STOCK_SEED ?? 3);

const market = useMarket();
const total = (list, field: string) => list.reduce((sum, one) => sum + one[field], 0);

test(
  `after each of ${OPERATIONS} random events, units on hand, reserved, shipped and restocked add up`,
  async () => {
    const dice = fc.sample(fc.noBias(fc.nat(1_000_000)), { seed: SEED, numRuns: OPERATIONS * 12 });
    const below = (count: number) => dice.pop() % count;
    const pick = (list) => list[below(list.length || 1)];

    const shop = await market.shop();
    const product = await shop.post('/products', {
      title: 'Coffee',
      variants: [
        { title: 'Bag', price: 1000, stock: 6 },
        { title: 'Small', price: 2000, interval: 'month', stock: 3 },
        { title: 'Large', price: 3000, interval: 'month', stock: 2 },
      ],
    });
    /** `received` is the net of the seller's counts, and `lost` was refunded without a restock. */
    const shelves = product.variants.map(({ id, stock }) => ({ id, received: stock, lost: 0 }));
    const [bag, ...plans] = shelves;
    /** One for each order item. `isTaken` is false for a renewal that found no stock. */
    const lines = [];
    const subscribers = [];

    const linesOf = (shelf) => lines.filter((line) => line.shelf === shelf && line.isTaken);
    const reserved = (shelf) => total(linesOf(shelf), 'toShip');
    const onHand = (shelf) =>
      shelf.received -
      shelf.lost -
      total(linesOf(shelf), 'shipped') +
      total(linesOf(shelf), 'restocked');
    const available = (shelf) => Math.max(0, onHand(shelf) - reserved(shelf));
    const paid = () => lines.filter(({ order }) => order);
    const waiting = () => paid().filter(({ toShip }) => toShip > 0);

    function addLine(shelf, toShip: number, purchase?) {
      const isTaken = available(shelf) >= toShip;
      lines.push({ shelf, purchase, isTaken, toShip, shipped: 0, returned: 0, restocked: 0 });
      return lines.at(-1);
    }
    async function findOrder(line) {
      await market.settle();
      line.order = line.purchase
        ? await shop.sellerOrderOf(line.purchase)
        : (await shop.get('/orders?limit=1')).data[0];
      line.path = `/orders/${line.order.id}`;
    }
    const units = ({ order }, quantity: number) => [{ itemId: order.items[0].id, quantity }];
    function cancel(line, quantity: number, restock: boolean) {
      const missing = Math.max(0, reserved(line.shelf) - onHand(line.shelf));
      if (line.isTaken && !restock) line.shelf.lost += Math.max(0, quantity - missing);
      line.toShip -= quantity;
    }

    /** A subscriber's spent credit can have used up some of an order's money. */
    async function isRefundable({ shelf, order, path }) {
      if (shelf === bag) return true;
      const { refundable } = await shop.get(`${path}/refunds`);
      return refundable.amount === order.total;
    }

    // Each returns false if there is nothing that it can be done to.
    const events = {
      async checkout() {
        const quantity = 1 + below(3);
        const items = [{ variantId: bag.id, quantity }];
        if (available(bag) >= quantity) addLine(bag, quantity, await market.checkout(items));
        else expect((await market.tryCheckout(items)).body.code).toBe('out_of_stock');
      },
      async payment() {
        const line = pick(lines.filter(({ order, toShip }) => !order && toShip > 0));
        if (!line) return false;
        if (below(4) === 0) {
          await line.purchase.control('expire');
          return cancel(line, line.toShip, true);
        }
        await line.purchase.pay();
        await findOrder(line);
      },
      async subscription() {
        const shelf = pick(plans);
        if (subscribers.length === 3 || available(shelf) === 0) return false;
        const buyer = await market.person();
        await findOrder(
          addLine(shelf, 1, await market.buy([{ variantId: shelf.id, quantity: 1 }], { buyer })),
        );
        subscribers.push({ ...(await buyer.all('/subscriptions'))[0], caller: buyer, shelf });
      },
      async renewal() {
        const subscriber = pick(subscribers);
        if (!subscriber) return false;
        await market.sandbox.post(`/subscriptions/${subscriber.stripeSubscriptionId}/renew`, {});
        await findOrder(Object.assign(addLine(subscriber.shelf, 1), { buyer: subscriber.caller }));
      },
      async planChange() {
        const subscriber = pick(subscribers);
        if (!subscriber) return false;
        const shelf = plans.find((plan) => plan !== subscriber.shelf);
        const { body } = await subscriber.caller.send(
          'POST',
          `/subscriptions/${subscriber.id}/plan`,
          { variantId: shelf.id },
        );
        // A period that was refunded cannot be prorated.
        if (body.code === 'product_unavailable') return false;
        expect(body.code).toBe(available(shelf) > 0 ? undefined : 'out_of_stock');
        if (!body.code) subscriber.shelf = shelf;
      },
      async shipment() {
        const line = pick(
          waiting().filter(({ shelf, isTaken }) => (isTaken ? onHand : available)(shelf) > 0),
        );
        if (!line) return false;
        const quantity = 1 + below(Math.min(line.toShip, onHand(line.shelf)));
        await shop.post(`${line.path}/shipments`, { lines: units(line, quantity) });
        Object.assign(line, {
          isTaken: true,
          toShip: line.toShip - quantity,
          shipped: line.shipped + quantity,
        });
      },
      async refund() {
        const line = pick(waiting());
        if (!line || !(await isRefundable(line))) return false;
        const [quantity, restock] = [1 + below(line.toShip), below(3) > 0];
        await shop.post(`${line.path}/refunds`, { lines: units(line, quantity), restock });
        cancel(line, quantity, restock);
      },
      async chargeback() {
        const line = pick(waiting().filter(({ shelf, shipped }) => shelf === bag && shipped === 0));
        if (!line || below(2) === 0) return false;
        const { id } = await line.purchase.control('dispute', {});
        await market.sandbox.post(`/disputes/${id}/close`, { outcome: 'lost' });
        await market.settle();
        cancel(line, line.toShip, false);
      },
      async return() {
        const line = pick(paid().filter(({ shipped, returned }) => shipped > returned));
        if (!line || !(await isRefundable(line))) return false;
        const [quantity, restock] = [1 + below(line.shipped - line.returned), below(3) > 0];
        const { orderId, id } = line.order;
        const request = { lines: units(line, quantity), reason: 'damaged', message: 'It is torn.' };
        const opened = await (line.buyer ?? line.purchase.buyer).post(
          `/orders/${orderId}/parts/${id}/returns`,
          request,
          line.purchase?.token,
        );
        await shop.post(`/returns/${opened.id}/steps`, { action: 'refund', restock });
        line.returned += quantity;
        if (restock) line.restocked += quantity;
      },
      async count() {
        const shelf = pick(shelves);
        const found = below(shelf === bag ? 12 : 5);
        if (found === onHand(shelf)) return false;
        await shop.patch(`/variants/${shelf.id}`, { onHand: found });
        shelf.received += found - onHand(shelf);
        for (const line of waiting()) line.isTaken ||= line.shelf === shelf && available(shelf) > 0;
      },
    };

    const names = [...Object.keys(events), 'checkout', 'payment', 'renewal', 'shipment'];
    const history = [];
    while (history.length < OPERATIONS) {
      const name = pick(names);
      if ((await events[name]()) === false) continue;
      history.push(name);
      await market.settle();
      const { variants } = await shop.get(`/products/${product.id}`);
      const step = `${history.length}: ${name}`;
      expect([step, variants.map((one) => [one.onHand, one.reserved, one.stock])]).toEqual([
        step,
        shelves.map((shelf) => [onHand(shelf), reserved(shelf), available(shelf)]),
      ]);
    }

    const left = new Map(
      (await shop.all('/orders')).map(({ id, items }) => [id, total(items, 'quantityToShip')]),
    );
    for (const { order, toShip } of paid()) expect(left.get(order.id)).toBe(toShip);
    expect([...left.values()].reduce((a, b) => a + b)).toBe(total(paid(), 'toShip'));
    expect(new Set(history)).toEqual(new Set(names));
    await market.expectLedgerToAgree();
  },
  60_000 + OPERATIONS * 1000,
);
