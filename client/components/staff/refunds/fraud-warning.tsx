import type { Refundable, TeamOrder } from '@markethall/shared';
import { ShieldAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Callout } from '@/components/staff/dashboard/callout';
import { Button } from '@/components/ui/button';
import { RefundDialog } from './refund-dialog';

export function FraudWarning({
  order,
  refundable,
}: {
  order: TeamOrder;
  refundable?: Refundable;
}): ReactNode {
  const t = useTranslations('refunds.fraud');
  return (
    <Callout
      icon={ShieldAlert}
      tone="bad"
      title={t('title')}
      text={t(order.fulfilment === 'unfulfilled' ? 'holdAndRefund' : 'refund')}
    >
      {refundable && refundable.amount > 0 && (
        <RefundDialog
          order={order}
          refundable={refundable}
          inFullFor="fraudulent"
          trigger={<Button variant="danger">{t('inFull')}</Button>}
        />
      )}
    </Callout>
  );
}
