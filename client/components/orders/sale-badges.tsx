import type { SellerOrder } from '@markethall/shared';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { ORDER_STATUSES, refundedLook } from './order-words';
import { fulfilmentLook } from './sale-progress';

/** Where an order's payment stands, and where its goods do. */
export function SaleBadges({ order }: { order: SellerOrder }): ReactNode {
  const fulfilment = fulfilmentLook(order);
  return (
    <>
      {order.disputed > 0 ? (
        <Badge label="Disputed" tone="bad" />
      ) : (
        <Badge {...(refundedLook(order) ?? ORDER_STATUSES[order.status])} />
      )}
      {order.hasFraudWarning && <Badge label="Fraud warning" tone="bad" />}
      {fulfilment && <Badge {...fulfilment} />}
    </>
  );
}
