'use client';

import type { Order } from '@markethall/shared';
import type { ReactNode } from 'react';
import { useSite } from '@/components/site/site-context';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { OrderActions } from './order-actions';
import { OrderOutcome } from './order-outcome';
import { OrderReceipt } from './order-receipt';
import { type OrderAccess, useLiveOrder } from './use-live-order';

interface BuyerOrderProps {
  initial: Order;
  access: OrderAccess;
  /** Stripe sent the buyer here after a payment. It proves nothing, but news is due. */
  cameBackPaid: boolean;
}

export function BuyerOrder({ initial, access, cameBackPaid }: BuyerOrderProps): ReactNode {
  const { user } = useSite().viewer;
  const { order, checked, cancel } = useLiveOrder(initial, access, cameBackPaid);
  // Do not ask for a payment that may just have been made.
  const isUnsure = order.status === 'awaiting_payment' && !checked;

  return (
    <div className="mx-auto max-w-2xl space-y-6 pt-4">
      <OrderOutcome order={order} cameBackPaid={cameBackPaid} />
      <div className="flex min-h-12 flex-wrap items-start justify-center gap-2">
        {!isUnsure && <OrderActions order={order} cancel={cancel} />}
      </div>
      {!user && (
        <Notice tone="info">
          Keep this page’s link, or bookmark it: it is your way back to this order. Anyone who has
          it can see the order.
        </Notice>
      )}
      <OrderReceipt order={order} />
      {user && (
        <p className="text-center text-sm">
          <Link href="/account" className="text-link">
            See all your orders
          </Link>
        </p>
      )}
    </div>
  );
}
