import type { Address, OrderItem, OrderPart, PickupContact } from '@markethall/shared';
import { readerFormat, say } from '../../../infra/words';
import type { Block } from '../../core';
import { addUpTotals } from '../../orders';
import { addressText } from './address-text';

type Row = [label: string, value: string];
type Item = Pick<OrderItem, 'title' | 'variantTitle' | 'quantity' | 'unitPrice'>;

export function itemName({ title, variantTitle, quantity }: Item): string {
  return `${quantity} × ${variantTitle ? `${title} (${variantTitle})` : title}`;
}

export function itemsBlock(items: Item[], currency: string): Block {
  const { money } = readerFormat();
  return {
    rows: items.map((item) => [itemName(item), money(item.unitPrice * item.quantity, currency)]),
  };
}

export function totalsBlocks(sellerOrders: OrderPart[], currency: string): Block[] {
  const { subtotal, discount, shipping, tax, taxIncluded, buyerFee, total } =
    addUpTotals(sellerOrders);
  const money = (amount: number): string => readerFormat().money(amount, currency);
  const additions = { discount: -discount, shipping, tax: tax - taxIncluded, buyerFee };
  const rows = (['discount', 'shipping', 'tax', 'buyerFee'] as const)
    .filter((name) => additions[name] !== 0)
    .map((name): Row => [say(`notifications.totals.${name}`), money(additions[name])]);
  if (rows.length > 0) rows.unshift([say('notifications.totals.subtotal'), money(subtotal)]);

  const blocks: Block[] = [{ rows, total: [say('notifications.totals.total'), money(total)] }];
  if (taxIncluded > 0) {
    blocks.push({ text: say('notifications.totals.includesTax', { tax: money(taxIncluded) }) });
  }
  return blocks;
}

export function addressBlocks(sellerOrders: OrderPart[], address: Address | null): Block[] {
  if (!address || !sellerOrders.some(({ delivery }) => delivery?.kind === 'shipping')) return [];
  return shippingAddressBlocks(address);
}

export function shippingAddressBlocks(address: Address): Block[] {
  return [{ heading: say('notifications.shipsTo') }, { text: addressText(address) }];
}

export function pickupBlocks(sellerOrders: OrderPart[], contact: PickupContact | null): Block[] {
  if (!contact || !sellerOrders.some(({ delivery }) => delivery?.kind === 'pickup')) return [];
  const lines = [contact.name, contact.phone].filter(Boolean);
  return [{ heading: say('notifications.pickupContact') }, { text: lines.join('\n') }];
}

export function noteBlocks({ note }: OrderPart): Block[] {
  return note ? [{ heading: say('notifications.buyerNote') }, { quote: note }] : [];
}

/** Includes the time zone, because an email cannot adapt to the reader's. */
export function deadlineText(moment: Date, timeZone: string): string {
  return moment.toLocaleString(readerFormat().conventions, {
    timeZone,
    month: 'long',
    day: 'numeric',
    hour: 'numeric',
    minute: '2-digit',
    timeZoneName: 'short',
  });
}

export function quoted(text: string | null | undefined): Block[] {
  return text ? [{ quote: text }] : [];
}
