import type { Delivery } from '@markethall/shared';
import { say } from '../../../infra/words';
import { MESSAGES } from '../../../messages';

/** Used when a shop has no shipping rates. Stored in English and translated for each reader. */
export const FREE_SHIPPING: Delivery = {
  kind: 'shipping',
  name: MESSAGES.en.orders.freeShipping,
  details: '',
};

/** Translates the default name. Any other name was written by the seller. */
export function sayDelivery(delivery: Delivery): Delivery {
  if (delivery.name !== FREE_SHIPPING.name) return delivery;
  return { ...delivery, name: say('orders.freeShipping') };
}
