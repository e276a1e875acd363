'use client';

import type { Page, SellerOrder } from '@markethall/shared';
import { ReceiptText } from 'lucide-react';
import type { ReactNode } from 'react';
import { Async } from '@/components/ui/async';
import { ButtonLink } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/states';
import type { Loaded } from '@/lib/api/use-api';
import { type Area, SalesTable } from './sales-table';

export const RECENT_SALES = { limit: 5 };

export function RecentSales({
  area,
  orders,
}: {
  area: Area;
  orders: Loaded<Page<SellerOrder>>;
}): ReactNode {
  const seeAll = (
    <ButtonLink href={`/${area}/orders`} variant="secondary" size="sm">
      See all
    </ButtonLink>
  );
  return (
    <Panel title="Latest orders" action={seeAll} flush>
      <Async of={orders}>
        {({ data }) => (data.length > 0 ? <SalesTable area={area} orders={data} /> : <NoSales />)}
      </Async>
    </Panel>
  );
}

export function NoSales(): ReactNode {
  return (
    <EmptyState
      icon={ReceiptText}
      title="No orders yet"
      text="An order shows here as soon as it is paid."
    />
  );
}
