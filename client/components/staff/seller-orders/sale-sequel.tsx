import type { TeamOrder } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { StaffRefundRow } from '@/components/sales/refunds/refund-row';
import { DisputesTable } from '@/components/staff/disputes/disputes-table';
import { ReturnsTable } from '@/components/staff/returns/returns-table';
import { Panel } from '@/components/ui/card';
import type { Sequel } from './use-sale-sequel';

/** A seller order's disputes and returns, if it has any. */
export function SaleCases({ disputes, returns }: Sequel): ReactNode {
  const t = useTranslations('sales.detail');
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

export function SaleRefunds({ order, sequel }: { order: TeamOrder; sequel: Sequel }): ReactNode {
  const t = useTranslations('sales.detail');
  if (sequel.refunds.length === 0) return null;
  return (
    <Panel title={t('refunds')} flush>
      <ul aria-label={t('refunds')} className="divide-y *:px-4 *:py-4 sm:*:px-6">
        {sequel.refunds.map((refund) => (
          <StaffRefundRow key={refund.id} refund={refund} part={order} />
        ))}
      </ul>
    </Panel>
  );
}
