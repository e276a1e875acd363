import type { TeamOrder } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { StaffRefundRow } from '@/components/sales/refunds/refund-row';
import { DisputesTable } from '@/components/staff/disputes/disputes-table';
import { ReturnsTable } from '@/components/staff/returns/returns-table';
import { Panel } from '@/components/ui/card';
import type { AfterSaleRecords } from './use-after-sale-records';

/** A seller order's disputes and returns, if it has any. */
export function DisputesAndReturns({ disputes, returns }: AfterSaleRecords): ReactNode {
  const t = useTranslations('sellerOrders.detail');
  return (
    <>
      {disputes.length > 0 && (
        <Panel title={t('disputes')} flush>
          <DisputesTable disputes={disputes} />
        </Panel>
      )}
      {returns.length > 0 && (
        <Panel title={t('returns')} flush>
          <ReturnsTable returns={returns} />
        </Panel>
      )}
    </>
  );
}

export function RefundsPanel({
  order,
  afterSale,
}: {
  order: TeamOrder;
  afterSale: AfterSaleRecords;
}): ReactNode {
  const t = useTranslations('sellerOrders.detail');
  if (afterSale.refunds.length === 0) return null;
  return (
    <Panel title={t('refunds')} flush>
      <ul aria-label={t('refunds')} className="divide-y *:px-4 *:py-4 sm:*:px-6">
        {afterSale.refunds.map((refund) => (
          <StaffRefundRow key={refund.id} refund={refund} sellerOrder={order} />
        ))}
      </ul>
    </Panel>
  );
}
