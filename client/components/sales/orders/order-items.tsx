import type { SellerOrderItem, OrderPart } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ItemLine } from './item-line';
import { isPartlyShipped } from './left-to-ship';

interface OrderItemsProps {
  sellerOrder: OrderPart;
  currency: string;
  withSkus?: boolean;
}

/** A seller order's items. Where an item's units have gone different ways, it says which. */
export function OrderItems({ sellerOrder, currency, withSkus }: OrderItemsProps): ReactNode {
  const t = useTranslations('orders.items');
  const way = sellerOrder.delivery?.kind ?? 'shipping';

  function progressOf({
    isPhysical,
    quantity,
    quantityToShip,
    quantityCancelled,
  }: SellerOrderItem): string {
    if (!isPhysical || (quantityCancelled === 0 && !isPartlyShipped(sellerOrder))) return '';
    const shipped = quantity - quantityToShip - quantityCancelled;
    return [
      quantityToShip > 0 && t(`left.${way}`, { count: quantityToShip }),
      shipped > 0 && t(`gone.${way}`, { count: shipped }),
      quantityCancelled > 0 && t('cancelled', { count: quantityCancelled }),
    ]
      .filter(Boolean)
      .join(' · ');
  }

  return sellerOrder.items.map((item) => (
    <ItemLine
      key={item.id}
      item={item}
      currency={currency}
      sku={withSkus ? item.sku : null}
      note={progressOf(item)}
    />
  ));
}
