import type { SellerOrder } from '@markethall/shared';
import type { ReactNode } from 'react';
import { DisputesTable } from '@/components/disputes/disputes-table';
import { StaffRefundRow } from '@/components/refunds/refund-row';
import { ReturnsTable } from '@/components/returns/returns-table';
import { Panel } from '@/components/ui/card';
import type { Sequel } from './use-sale-sequel';

/** A sale's disputes and returns, if it has any. */
export function SaleCases({ disputes, returns }: Sequel): ReactNode {
  return (
    <>
      {disputes.length > 0 && (
        <Panel title="Disputes" flush>
          <DisputesTable disputes={disputes} />
        </Panel>
      )}
      {returns.length > 0 && (
        <Panel title="Returns" flush>
          <ReturnsTable returns={returns} />
        </Panel>
      )}
    </>
  );
}

export function SaleRefunds({ order, sequel }: { order: SellerOrder; sequel: Sequel }): ReactNode {
  if (sequel.refunds.length === 0) return null;
  return (
    <Panel title="Refunds" flush>
      <ul aria-label="Refunds" className="divide-y *:px-4 *:py-4 sm:*:px-6">
        {sequel.refunds.map((refund) => (
          <StaffRefundRow key={refund.id} refund={refund} part={order} />
        ))}
      </ul>
    </Panel>
  );
}
