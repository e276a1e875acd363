'use client';

import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { ORDER_KINDS } from '@/components/orders/order-words';
import { NoSales } from '@/components/orders/recent-sales';
import { SaleDetail } from '@/components/orders/sale-detail';
import { SalesTable } from '@/components/orders/sales-table';
import { Async } from '@/components/ui/async';
import { Card } from '@/components/ui/card';
import { BackLink, PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { FilterSelect, NoMatches, TableFilters } from '@/components/ui/table-filters';
import { useApi } from '@/lib/api/use-api';
import { usePagedList } from '@/lib/api/use-paged-list';
import { oneOf } from '@/lib/urls';
import { useUrlFilters } from '@/lib/use-url-filters';
import { useShopParams } from './shop-context';

export function SellerOrders(): ReactNode {
  const filters = useUrlFilters('q', 'kind');
  const list = usePagedList('GET /sellers/:sellerId/orders', {
    params: useShopParams(),
    query: { q: filters.get('q'), kind: oneOf(ORDER_KINDS, filters.get('kind')) },
  });

  return (
    <>
      <PageHeader
        title="Orders"
        description="Every paid order, and each payment of a subscription."
      />
      <Card>
        <TableFilters filters={filters} searchLabel="Search by number or buyer">
          <FilterSelect
            filters={filters}
            name="kind"
            label="Kind"
            all="Any kind"
            options={ORDER_KINDS}
          />
        </TableFilters>
        <Paged
          list={list}
          empty={filters.isFiltered ? <NoMatches filters={filters} /> : <NoSales />}
        >
          {(orders) => <SalesTable area="seller" orders={orders} />}
        </Paged>
      </Card>
    </>
  );
}

export function SellerOrderDetail(): ReactNode {
  const params = { ...useShopParams(), sellerOrderId: useParams<{ id: string }>().id };
  const order = useApi('GET /sellers/:sellerId/orders/:sellerOrderId', { params });
  return (
    <>
      <BackLink href="/seller/orders">All orders</BackLink>
      <Async of={order}>{(data) => <SaleDetail area="seller" order={data} />}</Async>
    </>
  );
}
