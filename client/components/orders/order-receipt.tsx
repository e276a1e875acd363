import type { Order } from '@markethall/shared';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { Link } from '@/components/ui/link';
import { LocalTime } from '@/components/ui/local-time';
import { ItemLine } from './item-line';
import { isTrial, ORDER_STATUSES } from './order-words';
import { PostalAddress } from './postal-address';
import { TotalsList } from './totals-list';

export function OrderReceipt({ order }: { order: Order }): ReactNode {
  const { currency, sellerOrders, shippingAddress } = order;
  const items = sellerOrders.flatMap((part) => part.items);

  return (
    <Panel
      title={`Order #${order.number}`}
      description={<LocalTime value={order.createdAt} withTime />}
      action={<Badge {...ORDER_STATUSES[order.status]} />}
      flush
    >
      <div className="divide-y *:px-4 *:py-5 sm:*:px-6">
        {sellerOrders.map((part) => (
          <div key={part.id} className="space-y-4">
            <p className="text-sm text-muted">
              Sold by{' '}
              <Link href={`/shops/${part.shop.slug}`} className="text-link">
                {part.shop.name}
              </Link>
            </p>
            {part.items.map((item) => (
              <ItemLine key={item.id} item={item} currency={currency} />
            ))}
          </div>
        ))}
        <TotalsList totals={order} currency={currency} isTrial={isTrial(order.kind, items)} />
        <div className="grid grid-cols-1 gap-4 sm:grid-cols-2">
          <Facts facts={{ Contact: order.email }} />
          {shippingAddress && (
            <Facts facts={{ 'Ships to': <PostalAddress address={shippingAddress} /> }} />
          )}
        </div>
      </div>
    </Panel>
  );
}
