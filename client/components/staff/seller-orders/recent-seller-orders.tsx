'use client';

import type { Page, TeamOrder } from '@markethall/shared';
import { ReceiptText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Area } from '@/components/staff/dashboard/use-staff';
import { Async } from '@/components/ui/async';
import { ButtonLink } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/states';
import type { Loaded } from '@/lib/api/use-api';
import { SellerOrdersTable } from './seller-orders-table';

export const RECENT_ORDERS_QUERY = { limit: 5 };

export function RecentSellerOrders<Order extends TeamOrder>({
  area,
  orders,
}: {
  area: Area;
  orders: Loaded<Page<Order>>;
}): ReactNode {
  const t = useTranslations('sellerOrders');
  const seeAll = (
    <ButtonLink href={`/${area}/orders`} variant="secondary" size="sm">
      {t('recent.seeAll')}
    </ButtonLink>
  );
  return (
    <Panel title={t('recent.title')} action={seeAll} flush>
      <Async of={orders}>
        {({ data }) =>
          data.length > 0 ? <SellerOrdersTable area={area} orders={data} /> : <NoSellerOrders />
        }
      </Async>
    </Panel>
  );
}

export function NoSellerOrders(): ReactNode {
  const t = useTranslations('sellerOrders');
  return <EmptyState icon={ReceiptText} title={t('none.title')} text={t('none.text')} />;
}
