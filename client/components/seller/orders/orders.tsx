'use client';

import { Printer } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { WaitingOrders } from '@/components/seller/dashboard/waiting-orders';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { NoSales } from '@/components/staff/seller-orders/recent-sales';
import { SaleDetail } from '@/components/staff/seller-orders/sale-detail';
import { SaleFilters } from '@/components/staff/seller-orders/sale-filters';
import {
  fulfilmentLook,
  SALE_FILTERS,
  salesQuery,
} from '@/components/staff/seller-orders/sale-progress';
import { SalesTable } from '@/components/staff/seller-orders/sales-table';
import { Async } from '@/components/ui/async';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { BackLink, PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { usePagedList } from '@/lib/api/use-paged-list';
import { useUrlFilters } from '@/lib/use-url-filters';
import { ContactBuyer } from './contact-buyer';
import { NextStep } from './next-step';
import { useShopOrder } from './use-shop-order';

export function SellerOrders(): ReactNode {
  const t = useTranslations('sales.page');
  const filters = useUrlFilters(...SALE_FILTERS);
  const list = usePagedList('GET /sellers/:sellerId/orders', {
    params: useShopParams(),
    query: salesQuery(filters),
  });

  return (
    <>
      <PageHeader title={t('title')} description={t('seller.description')} />
      <WaitingOrders />
      <Card>
        <SaleFilters area="seller" filters={filters} />
        <Paged list={list} filters={filters} empty={<NoSales />}>
          {(orders) => <SalesTable area="seller" orders={orders} />}
        </Paged>
      </Card>
    </>
  );
}

export function SellerOrderDetail(): ReactNode {
  const t = useTranslations('sales.page');
  const loaded = useShopOrder();
  return (
    <>
      <BackLink href="/seller/orders">{t('back')}</BackLink>
      <Async of={loaded}>
        {(order) => {
          const slip = order.delivery &&
            order.fulfilment !== 'cancelled' &&
            fulfilmentLook(order) && (
              <ButtonLink href={`/seller/orders/${order.id}/packing-slip`} variant="secondary">
                <Printer /> {t('seller.packingSlip')}
              </ButtonLink>
            );
          const actions = (
            <>
              {order.buyer.email && (
                <ContactBuyer sellerId={order.sellerId} sellerOrderId={order.id} />
              )}
              {slip}
            </>
          );
          return (
            <FocusKeeper state={`${order.status} ${order.fulfilment} ${order.refunded}`}>
              <SaleDetail area="seller" order={order} actions={actions}>
                <NextStep order={order} mutate={loaded.mutate} />
              </SaleDetail>
            </FocusKeeper>
          );
        }}
      </Async>
    </>
  );
}
