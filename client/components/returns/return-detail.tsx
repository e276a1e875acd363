'use client';

import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { DetailColumns } from '@/components/dashboard/detail-columns';
import { FocusKeeper } from '@/components/dashboard/focus-keeper';
import { useStaff } from '@/components/dashboard/use-staff';
import { buyerFacts, SaleLink } from '@/components/orders/case-facts';
import { ItemLine } from '@/components/orders/item-line';
import { useSite } from '@/components/site/site-context';
import { Async } from '@/components/ui/async';
import { Badge } from '@/components/ui/badge';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { BackLink, PageHeader } from '@/components/ui/page-header';
import { useApi } from '@/lib/api/use-api';
import { ReturnHistory } from './return-history';
import { ReturnSteps } from './return-steps';
import { RETURN_REASONS, returnLook } from './return-words';

export function ReturnDetail(): ReactNode {
  const { area, route } = useStaff();
  const { currency } = useSite().marketplace;
  const params = { returnId: useParams<{ id: string }>().id };
  const loaded = useApi(...route('GET /admin/returns/:returnId', { params }));

  return (
    <>
      <BackLink href={`/${area}/returns`}>All returns</BackLink>
      <Async of={loaded}>
        {(one) => (
          <FocusKeeper state={one.history.length}>
            <PageHeader
              title={`Return for order #${one.orderNumber}`}
              badge={<Badge {...returnLook(one)} />}
              description={`${RETURN_REASONS[one.reason]} · ${one.shop.name}`}
            />
            <ReturnSteps
              of={one}
              show={(changed) => loaded.mutate(changed, { revalidate: false })}
            />
            <DetailColumns
              aside={
                <Panel title="Details">
                  <Facts
                    facts={{
                      Order: <SaleLink id={one.sellerOrderId}>Order #{one.orderNumber}</SaleLink>,
                      ...buyerFacts(one.buyer),
                    }}
                  />
                </Panel>
              }
            >
              <Panel title="Items to return">
                {one.items.map((item) => (
                  <ItemLine key={item.id} item={item} currency={currency} sku={item.sku} />
                ))}
              </Panel>
              <Panel title="History">
                <ReturnHistory of={one} reader={area === 'admin' ? 'owner' : 'seller'} />
              </Panel>
            </DetailColumns>
          </FocusKeeper>
        )}
      </Async>
    </>
  );
}
