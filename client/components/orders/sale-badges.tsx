import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { ORDER_STATUSES } from './order-words';
import { fulfilmentLook, type Progress } from './sale-progress';

/** Where an order's payment stands, and where its goods do. */
export function SaleBadges({ order }: { order: Progress }): ReactNode {
  const fulfilment = fulfilmentLook(order);
  return (
    <>
      <Badge {...ORDER_STATUSES[order.status]} />
      {fulfilment && <Badge {...fulfilment} />}
    </>
  );
}
