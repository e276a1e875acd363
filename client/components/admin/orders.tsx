'use client';

import { X } from 'lucide-react';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { ORDER_KINDS, ORDER_STATUSES } from '@/components/orders/order-words';
import { NoSales } from '@/components/orders/recent-sales';
import { SaleDetail } from '@/components/orders/sale-detail';
import { SalesTable } from '@/components/orders/sales-table';
import { Async } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { BackLink, PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { FilterSelect, NoMatches, TableFilters } from '@/components/ui/table-filters';
import { labelsOf } from '@/components/ui/tone';
import { useApi } from '@/lib/api/use-api';
import { usePagedList } from '@/lib/api/use-paged-list';
import { oneOf } from '@/lib/urls';
import { useUrlFilters } from '@/lib/use-url-filters';

export function AllOrders(): ReactNode {
  const filters = useUrlFilters('q', 'kind', 'status', 'shop');
  const sellerId = filters.get('shop');
  const list = usePagedList('GET /admin/orders', {
    query: {
      q: filters.get('q'),
      kind: oneOf(ORDER_KINDS, filters.get('kind')),
      status: oneOf(ORDER_STATUSES, filters.get('status')),
      sellerId,
    },
  });
  const shopName = list.page.data?.data.find((order) => order.sellerId === sellerId)?.shop.name;

  return (
    <>
      <PageHeader
        title="Orders"
        description={
          sellerId
            ? `The orders of ${shopName ?? 'one shop'}, paid or not.`
            : 'Every shop’s orders, paid or not.'
        }
      >
        {sellerId && (
          <Button variant="secondary" onClick={() => filters.set('shop', '')}>
            <X /> Show all shops
          </Button>
        )}
      </PageHeader>
      <Card>
        <TableFilters filters={filters} searchLabel="Search by number or buyer">
          <FilterSelect
            filters={filters}
            name="status"
            label="Status"
            all="Any status"
            options={labelsOf(ORDER_STATUSES)}
          />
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
          {(orders) => <SalesTable area="admin" orders={orders} />}
        </Paged>
      </Card>
    </>
  );
}

export function AdminOrderDetail(): ReactNode {
  const params = { sellerOrderId: useParams<{ id: string }>().id };
  const order = useApi('GET /admin/orders/:sellerOrderId', { params });
  return (
    <>
      <BackLink href="/admin/orders">All orders</BackLink>
      <Async of={order}>{(data) => <SaleDetail area="admin" order={data} />}</Async>
    </>
  );
}
