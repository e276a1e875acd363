'use client';

import type { Order } from '@markethall/shared';
import { ShoppingBag } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ItemsSummary } from '@/components/sales/orders/items-summary';
import { OrderBadge } from '@/components/sales/orders/order-badge';
import { orderBadge, sellerOrderBadge } from '@/components/sales/orders/order-progress';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { Paged } from '@/components/ui/paged';
import { Thumbnail } from '@/components/ui/responsive-image';
import { EmptyState } from '@/components/ui/states';
import { usePagedList } from '@/lib/api/use-paged-list';
import { useFormat } from '@/lib/i18n/format';

export function OrderHistory(): ReactNode {
  const t = useTranslations('orders');
  const list = usePagedList('GET /orders', {});
  const empty = (
    <EmptyState icon={ShoppingBag} title={t('history.none.title')} text={t('history.none.text')}>
      <ButtonLink href="/search">{t('history.none.browse')}</ButtonLink>
    </EmptyState>
  );

  return (
    <Card className="overflow-hidden">
      <Paged list={list} empty={empty}>
        {(orders) => (
          <ul aria-label={t('history.label')} className="divide-y">
            {orders.map((order) => (
              <OrderRow key={order.id} order={order} />
            ))}
          </ul>
        )}
      </Paged>
    </Card>
  );
}

function OrderRow({ order }: { order: Order }): ReactNode {
  const t = useTranslations('orders');
  const format = useFormat();
  const items = order.sellerOrders.flatMap((sellerOrder) => sellerOrder.items);
  const badge = orderBadge(order);
  return (
    <li>
      <Link
        href={`/orders/${order.id}`}
        className="grid grid-cols-[auto_minmax(0,1fr)_auto] items-center gap-x-3 gap-y-3 p-4 text-sm -outline-offset-4 hover:bg-sunken/50 sm:gap-x-4 sm:gap-y-1.5 sm:px-6"
      >
        <div className="self-start sm:row-span-2">
          <Thumbnail image={items[0]?.image} large />
        </div>
        <div>
          <p className="line-clamp-2 font-medium">
            <ItemsSummary items={items} />
          </p>
          <p className="text-[13px] text-muted">
            {t('number', { number: order.number })} · <LocalTime value={order.createdAt} />
            {order.kind === 'renewal' &&
              ` · ${t(order.sellerOrders[0]?.isAdjustment ? 'kinds.adjustment' : 'kinds.renewal')}`}
          </p>
        </div>
        <div className="flex flex-col items-end gap-1.5 sm:row-span-2">
          <p className="font-medium tabular-nums">{format.money(order.total, order.currency)}</p>
          <OrderBadge {...badge} />
        </div>
        <div className="flex flex-wrap gap-x-5 gap-y-1.5 text-muted max-sm:col-span-3">
          {order.sellerOrders.map((sellerOrder) => (
            <p
              key={sellerOrder.id}
              className="flex items-center justify-between gap-2 max-sm:w-full"
            >
              {sellerOrder.shop.name}
              {sellerOrderBadge(sellerOrder).state !== badge.state && (
                <OrderBadge {...sellerOrderBadge(sellerOrder)} />
              )}
            </p>
          ))}
        </div>
      </Link>
    </li>
  );
}
