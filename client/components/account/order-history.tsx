'use client';

import type { Order } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import { ShoppingBag } from 'lucide-react';
import type { ReactNode } from 'react';
import { orderLook, partLook } from '@/components/orders/order-progress';
import { itemsSummary } from '@/components/orders/order-words';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { Paged } from '@/components/ui/paged';
import { Thumbnail } from '@/components/ui/picture';
import { EmptyState } from '@/components/ui/states';
import { usePagedList } from '@/lib/api/use-paged-list';

export function OrderHistory(): ReactNode {
  const list = usePagedList('GET /orders', {});
  const empty = (
    <EmptyState
      icon={ShoppingBag}
      title="No orders yet"
      text="What you buy while signed in is kept here."
    >
      <ButtonLink href="/search">Browse products</ButtonLink>
    </EmptyState>
  );

  return (
    <Card className="overflow-hidden">
      <Paged list={list} empty={empty}>
        {(orders) => (
          <ul aria-label="Orders" className="divide-y">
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
  const items = order.sellerOrders.flatMap((part) => part.items);
  return (
    <li>
      <Link
        href={`/orders/${order.id}`}
        className="flex items-center gap-3 p-4 text-sm -outline-offset-4 hover:bg-sunken/50 sm:gap-4 sm:px-6"
      >
        <Thumbnail image={items[0]?.image} large />
        <div className="min-w-0 flex-1">
          <p className="line-clamp-2 font-medium">{itemsSummary(items)}</p>
          {order.sellerOrders.map((part) => (
            <p key={part.id} className="text-muted">
              {part.shop.name}
              {partLook(part).label !== orderLook(order).label && (
                <span className="text-ink"> · {partLook(part).label}</span>
              )}
            </p>
          ))}
          <p className="text-[13px] text-muted">
            #{order.number} · <LocalTime value={order.createdAt} />
            {order.kind === 'renewal' && ' · Renewal'}
          </p>
        </div>
        <div className="flex shrink-0 flex-col items-end gap-1.5">
          <p className="font-medium tabular-nums">{formatMoney(order.total, order.currency)}</p>
          <Badge {...orderLook(order)} />
        </div>
      </Link>
    </li>
  );
}
