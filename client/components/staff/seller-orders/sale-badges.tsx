import type { TeamOrder } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { OrderBadge } from '@/components/sales/orders/order-badge';
import { ORDER_STATUSES, refundedLook } from '@/components/sales/orders/order-words';
import { Badge } from '@/components/ui/badge';
import { fulfilmentLook } from './sale-progress';

/** A seller order's payment and fulfilment badges. */
export function SaleBadges({ order }: { order: TeamOrder }): ReactNode {
  const t = useTranslations('sales.states');
  const fulfilment = fulfilmentLook(order);
  return (
    <>
      {order.disputed > 0 ? (
        <Badge label={t('disputed')} tone="bad" />
      ) : (
        <OrderBadge {...(refundedLook(order) ?? ORDER_STATUSES[order.status])} />
      )}
      {order.hasFraudWarning && <Badge label={t('fraudWarning')} tone="bad" />}
      {fulfilment && <Badge label={t(fulfilment.state)} tone={fulfilment.tone} />}
    </>
  );
}
