import { expect } from '@jest/globals';
import { hasOpenCase, heldOf, isDue, isHeld } from '../holds';
import { lookUp, pickOrder, postAsBuyer } from './pick';

/** Only held orders are fulfilled, because for the others it moves no money. */
async function withHeld(world, isWanted, act) {
  const fits = (one) => isHeld(one) && isWanted(one);
  // Few orders are blocked, so they are tried first half the time.
  const isBlocked = (one) => one.hold.isFrozen || world.shopOf(one).isFrozen || hasOpenCase(one);
  const picked =
    (world.oneIn(2) && pickOrder(world, (one) => fits(one) && isBlocked(one))) ||
    pickOrder(world, fits);
  if (!picked) return false;
  await act({ ...picked, id: (await lookUp(picked)).id, shop: world.shopOf(picked.sellerOrder) });
}

const isAt =
  (...steps) =>
  ({ fulfilment }) =>
    steps.includes(fulfilment);

const fulfil = (status, isWanted) => (world) =>
  withHeld(world, isWanted, async ({ sellerOrder, id, shop }) => {
    await shop.post(`/orders/${id}/fulfilment`, { status });
    sellerOrder.fulfilment = status;
  });

export const DELIVERY = {
  shipment: [5, fulfil('shipped', isAt('unfulfilled'))],

  delivery: [7, fulfil('delivered', isAt('unfulfilled', 'shipped'))],

  receipt: [
    9,
    (world) =>
      withHeld(
        world,
        isAt('unfulfilled', 'shipped', 'delivered'),
        async ({ sale, sellerOrder, id, shop }) => {
          await postAsBuyer(sale, id, 'received');
          sellerOrder.fulfilment = 'delivered';
          sellerOrder.hold.isReceived = true;
          sellerOrder.hold.isReleased = isDue(sellerOrder, shop);
        },
      ),
  ],

  releaseByOwner: [
    4,
    (world) =>
      withHeld(
        world,
        () => true,
        async ({ sellerOrder, id }) => {
          const { body } = await world.market.owner.send('POST', `/admin/orders/${id}/release`, {});
          expect(body).toMatchObject(
            hasOpenCase(sellerOrder)
              ? { code: 'step_not_possible' }
              : { status: 'released', amount: heldOf(sellerOrder) },
          );
          sellerOrder.hold.isReleased = !hasOpenCase(sellerOrder);
        },
      ),
  ],

  freeze: [6, (world) => setFrozen(world, true)],

  unfreeze: [2, (world) => setFrozen(world, false)],

  shopFreeze: [
    2,
    async (world) => {
      const shop = world.shops.find(({ isFrozen }) => isFrozen) ?? world.pick(world.shops);
      // A release that is still on its way could come before the freeze, or after it.
      const mayBeReleasing = ({ isUnsynced, sellerOrders }) =>
        isUnsynced &&
        sellerOrders.some(
          ({ shopId, hold, fulfilment }) =>
            shopId === shop.id && hold && fulfilment === 'delivered',
        );
      if (!world.usesHolds || world.sales.some(mayBeReleasing)) return false;
      shop.isFrozen = !shop.isFrozen;
      const step = shop.isFrozen ? 'freeze' : 'unfreeze';
      await world.market.owner.post(`/admin/holds/shops/${shop.id}/${step}`);
    },
  ],
};

function setFrozen(world, isFrozen) {
  const isWanted = ({ hold }) => Boolean(hold.isFrozen) !== isFrozen;
  return withHeld(world, isWanted, async ({ sellerOrder, id }) => {
    await world.market.owner.post(`/admin/orders/${id}/${isFrozen ? 'freeze' : 'unfreeze'}`);
    sellerOrder.hold.isFrozen = isFrozen;
  });
}
