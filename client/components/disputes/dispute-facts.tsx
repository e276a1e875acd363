import type { Dispute } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { buyerFacts, SaleLink } from '@/components/orders/case-facts';
import { BurdenList } from '@/components/refunds/burden-list';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { LocalTime } from '@/components/ui/local-time';

export function DisputeFacts({ dispute }: { dispute: Dispute }): ReactNode {
  const { parts, kind, amount, currency, orderNumber, createdAt, submittedAt } = dispute;
  const burdened = parts.filter(({ burden }) => burden.amount > 0);
  const isMixed = parts.length > 1;

  return (
    <>
      <Panel title="What is taken back">
        {burdened.map(({ sellerOrderId, shop, burden }) => (
          <div key={sellerOrderId} className="space-y-2.5">
            {isMixed && <h3 className="text-sm font-medium">{shop.name}</h3>}
            <BurdenList burden={burden} totalLabel="Taken back" />
          </div>
        ))}
        {burdened.length === 0 && (
          <p className="text-sm text-muted">
            Nothing.
            {kind === 'inquiry' && ' An inquiry moves no money, unless it becomes a chargeback.'}
          </p>
        )}
      </Panel>
      <Panel title="Details">
        <Facts
          facts={{
            'Disputed amount': formatMoney(amount, currency),
            Order: parts.map(({ sellerOrderId, shop }) => (
              <SaleLink key={sellerOrderId} id={sellerOrderId}>
                Order #{orderNumber}
                {isMixed && ` at ${shop.name}`}
              </SaleLink>
            )),
            ...buyerFacts(dispute.buyer),
            Opened: <LocalTime value={createdAt} withTime />,
            Answered: submittedAt && <LocalTime value={submittedAt} withTime />,
          }}
        />
      </Panel>
    </>
  );
}
