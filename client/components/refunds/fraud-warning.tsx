import type { Refundable, SellerOrder } from '@markethall/shared';
import { ShieldAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { Callout } from '@/components/dashboard/callout';
import { Button } from '@/components/ui/button';
import { RefundDialog } from './refund-dialog';

export function FraudWarning({
  order,
  refundable,
}: {
  order: SellerOrder;
  refundable?: Refundable;
}): ReactNode {
  const hold = order.fulfilment === 'unfulfilled' ? 'Hold the order back. ' : '';
  return (
    <Callout
      icon={ShieldAlert}
      tone="bad"
      title="The card’s issuer suspects fraud"
      text={`${hold}A full refund now heads off a chargeback and its fee.`}
    >
      {refundable && refundable.amount > 0 && (
        <RefundDialog
          order={order}
          refundable={refundable}
          inFullFor="fraudulent"
          trigger={<Button variant="danger">Refund in full</Button>}
        />
      )}
    </Callout>
  );
}
