import type { ItemCount, OrderItem, OrderPart, SellerOrderItem } from '@markethall/shared';

type Units = Pick<SellerOrderItem, 'isPhysical' | 'quantity' | 'quantityCancelled'>;

export function linesToShip({ items }: Pick<OrderPart, 'items'>): ItemCount[] {
  return items
    .filter(({ quantityToShip }) => quantityToShip > 0)
    .map(({ id, quantityToShip }) => ({ itemId: id, quantity: quantityToShip }));
}

export function isPartlyShipped({
  fulfilment,
  shipments,
}: Pick<OrderPart, 'fulfilment' | 'shipments'>): boolean {
  return fulfilment === 'unfulfilled' && shipments.length > 0;
}

/** Whether the order had goods, and all of them were refunded before they left the shop. */
export function areGoodsCancelled({ items }: { items: Units[] }): boolean {
  const goods = items.filter(({ isPhysical }) => isPhysical);
  return goods.length > 0 && goods.every((item) => item.quantityCancelled === item.quantity);
}

/** The items that `lines` name, each with the quantity that it has there. */
export function itemsIn(items: OrderItem[], lines: ItemCount[]): OrderItem[] {
  return items.flatMap((item) => {
    const line = lines.find(({ itemId }) => itemId === item.id);
    return line ? [{ ...item, quantity: line.quantity }] : [];
  });
}
