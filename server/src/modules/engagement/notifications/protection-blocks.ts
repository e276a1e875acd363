// What buyer protection adds to the emails that every order gets.
import { type OrderPart, SHIPPING_GRACE_DAYS } from '@markethall/shared';
import { say } from '../../../infra/words';
import type { Block } from '../../core';
import { deadlineText } from './order-blocks';

export function promiseToBuyer(sellerOrder: OrderPart, timeZone: string): Block[] {
  const { shipBy, delivery, isProtected, shop } = sellerOrder;
  const date = shipBy && deadlineText(new Date(shipBy), timeZone);
  return paragraphOf([
    date && delivery && say(`protection.shipBy.${delivery.kind}`, { date }),
    estimateText(delivery),
    isProtected && say('protection.receipt', { shop: shop.name }),
  ]);
}

function estimateText(delivery: OrderPart['delivery']): string | null {
  const { minDeliveryDays: min, maxDeliveryDays: max } = delivery ?? {};
  return min && max
    ? say('pricing.deliveryEstimate', { min, max, isRange: String(min < max) })
    : null;
}

export function termsForShop({ shipBy, isProtected }: OrderPart, timeZone: string): Block[] {
  const date = shipBy && deadlineText(new Date(shipBy), timeZone);
  const held = date ? 'held' : 'heldWithoutDelivery';
  return paragraphOf([
    date && say('protection.newOrder.shipBy', { date }),
    isProtected && say(`protection.newOrder.${held}`, { days: SHIPPING_GRACE_DAYS }),
  ]);
}

export function promptToConfirm(releaseAt: string | null | undefined, timeZone: string): Block[] {
  return paragraphOf([
    releaseAt && say('protection.confirm', { date: deadlineText(new Date(releaseAt), timeZone) }),
  ]);
}

function paragraphOf(sentences: (string | false | null | undefined)[]): Block[] {
  const text = sentences.filter(Boolean).join(' ');
  return text ? [{ text }] : [];
}
