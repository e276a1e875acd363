// When the funds of a protected seller order are released. A seller order that is not protected
// has no `hold`.
import { sellerPartOf } from './prices';

export const isHeld = ({ hold, left }) => Boolean(hold) && !hold.isReleased && left.amount > 0;

export const heldOf = (sellerOrder) => (isHeld(sellerOrder) ? sellerPartOf(sellerOrder.left) : 0);

/** Not even the owner can release it then. */
export const hasOpenCase = ({ hasOpenDispute, pendingRefunds }) =>
  hasOpenDispute || pendingRefunds > 0;

export function isDue(sellerOrder, shop, daysLater = 0) {
  if (!isHeld(sellerOrder)) return false;
  const { hold, fulfilment } = sellerOrder;
  if (hasOpenCase(sellerOrder) || hold.isFrozen || shop.isFrozen) return false;
  return hold.isReceived || (fulfilment === 'delivered' && daysLater >= hold.releaseAfterDays);
}
