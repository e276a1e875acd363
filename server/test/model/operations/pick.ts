/**
 * Picks a seller order that has something left, with its sale. Recent ones are likelier, so that
 * clawbacks meet transfers that are still on their way.
 */
export function pickOrder(world, isWanted = () => true) {
  const found = world.sales
    .filter(({ isUnsynced }) => !isUnsynced)
    .flatMap((sale) => sale.sellerOrders.map((sellerOrder) => ({ sale, sellerOrder })))
    .filter(({ sale, sellerOrder }) => sellerOrder.left.amount > 0 && isWanted(sellerOrder, sale));
  return world.pick(world.oneIn(2) ? found.slice(-3) : found);
}

/** Returns the seller order as the API shows it, once the marketplace has seen its payment. */
export async function lookUp({ sale, sellerOrder }) {
  const { sellerOrders } = await sale.purchase.refresh();
  return sellerOrders.find(({ sellerId }) => sellerId === sellerOrder.shopId);
}

export const postAsBuyer = ({ purchase }, id, step) =>
  purchase.buyer.post(`/orders/${purchase.orderId}/parts/${id}/${step}`, {}, purchase.token);
