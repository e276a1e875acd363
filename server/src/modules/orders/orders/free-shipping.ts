import type { Delivery } from '@markethall/shared';
import { say } from '../../../infra/words';
import { MESSAGES } from '../../../messages';

/** For a shop without rates. An order keeps it in English, as buyer and seller both read it. */
export const FREE_SHIPPING: Delivery = {
  kind: 'shipping',
  name: MESSAGES.en.orders.freeShipping,
  details: '',
};

/** Any other name is the seller's own text. */
export function sayDelivery(delivery: Delivery): Delivery {
  if (delivery.name !== FREE_SHIPPING.name) return delivery;
  return { ...delivery, name: say('orders.freeShipping') };
}
