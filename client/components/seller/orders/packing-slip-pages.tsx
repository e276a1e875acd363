'use client';

import { MAX_BULK_ORDERS } from '@markethall/shared/constants';
import { PackageOpen, Printer } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { Async } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { BackLink } from '@/components/ui/page-header';
import { EmptyState } from '@/components/ui/states';
import { useApi } from '@/lib/api/use-api';
import { hasPackingSlip, PackingSlip } from './packing-slip';
import { useShopOrder } from './use-shop-order';

export function PackingSlipPage(): ReactNode {
  const t = useTranslations('sellerOrders.packingSlip');
  const shipmentId = useSearchParams().get('shipment');
  return (
    <Async of={useShopOrder()}>
      {(order) => (
        <Printable back={<BackLink href={`/seller/orders/${order.id}`}>{t('back')}</BackLink>}>
          <PackingSlip
            order={order}
            shipment={order.shipments.find(({ id }) => id === shipmentId)}
            heading="h1"
          />
        </Printable>
      )}
    </Async>
  );
}

/** The slips of the orders in the URL, or else of the newest that are waiting, one to a page. */
export function PackingSlipsPage(): ReactNode {
  const t = useTranslations('sellerOrders');
  const ids = useSearchParams().get('ids');
  const which = ids ? { ids } : ({ status: 'paid', fulfilment: 'unfulfilled' } as const);
  const loaded = useApi('GET /sellers/:sellerId/orders', {
    params: useShopParams(),
    query: { ...which, limit: MAX_BULK_ORDERS },
  });
  return (
    <Printable back={<BackLink href="/seller/orders">{t('page.back')}</BackLink>}>
      <h1 className="sr-only">{t('pages.packingSlips')}</h1>
      <Async of={loaded}>
        {({ data }) => {
          const orders = data.filter(hasPackingSlip);
          const count = data.length - orders.length;
          if (orders.length === 0)
            return (
              <EmptyState
                icon={PackageOpen}
                title={t('packingSlip.none.title')}
                text={t('packingSlip.none.text')}
              />
            );
          return (
            <div className="space-y-6 print:space-y-0">
              {count > 0 && (
                <div className="print:hidden">
                  <Notice tone="info">{t('packingSlip.leftOut', { count })}</Notice>
                </div>
              )}
              {orders.map((order) => (
                <div key={order.id} className="not-last:break-after-page">
                  <PackingSlip order={order} heading="h2" />
                </div>
              ))}
            </div>
          );
        }}
      </Async>
    </Printable>
  );
}

function Printable({ back, children }: { back: ReactNode; children: ReactNode }): ReactNode {
  const t = useTranslations('sellerOrders.packingSlip');
  return (
    <div className="mx-auto max-w-3xl print:max-w-none">
      <div className="mb-4 flex items-baseline justify-between print:hidden">
        {back}
        <Button onClick={() => print()}>
          <Printer /> {t('print')}
        </Button>
      </div>
      {children}
    </div>
  );
}
