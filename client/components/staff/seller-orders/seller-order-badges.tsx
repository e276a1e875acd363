import type { TeamOrder } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { OrderBadge } from '@/components/sales/orders/order-badge';
import { ORDER_STATUSES, refundBadge } from '@/components/sales/orders/order-statuses';
import { isLate } from '@/components/sales/orders/ship-by';
import { Badge } from '@/components/ui/badge';
import { fulfilmentBadge } from './seller-order-progress';

/** A seller order's payment and fulfilment badges. */
export function SellerOrderBadges({ order }: { order: TeamOrder }): ReactNode {
  const t = useTranslations('sellerOrders.states');
  const tShipBy = useTranslations('holds.shipBy');
  const tOrders = useTranslations('orders');
  const tStock = useTranslations('subscriptions.order');
  const fulfilment = !order.isAdjustment && fulfilmentBadge(order);
  return (
    <>
      {order.disputed > 0 ? (
        <Badge label={t('disputed')} tone="bad" />
      ) : (
        <OrderBadge {...(refundBadge(order) ?? ORDER_STATUSES[order.status])} />
      )}
      {order.hasFraudWarning && <Badge label={t('fraudWarning')} tone="bad" />}
      {fulfilment && <Badge label={t(fulfilment.state)} tone={fulfilment.tone} />}
      {order.isAdjustment && <Badge label={tOrders('kinds.adjustment')} tone="neutral" />}
      {order.isOutOfStock && <Badge label={tStock('outOfStock')} tone="bad" />}
      {isLate(order) && <Badge label={tShipBy('badge')} tone="bad" />}
    </>
  );
}
