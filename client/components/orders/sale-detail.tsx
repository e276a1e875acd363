'use client';

import type { SellerOrder } from '@markethall/shared';
import type { ReactNode } from 'react';
import { useSite } from '@/components/site/site-context';
import { AmountList } from '@/components/ui/amount-list';
import { Badge } from '@/components/ui/badge';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { LocalTime } from '@/components/ui/local-time';
import { PageHeader } from '@/components/ui/page-header';
import { ItemLine } from './item-line';
import { isTrial, ORDER_KINDS, ORDER_STATUSES } from './order-words';
import { PostalAddress } from './postal-address';
import type { Area } from './sales-table';
import { TotalsList } from './totals-list';

interface SaleProps {
  area: Area;
  order: SellerOrder;
}

export function SaleDetail({ area, order }: SaleProps): ReactNode {
  const { buyer, currency, items, shippingAddress, paidAt } = order;
  return (
    <div className="space-y-6">
      <PageHeader
        title={`Order #${order.number}`}
        badge={<Badge {...ORDER_STATUSES[order.status]} />}
        description={`${ORDER_KINDS[order.kind]} · ${order.shop.name}`}
      />
      <div className="grid grid-cols-1 items-start gap-6 md:grid-cols-[minmax(0,1fr)_18rem]">
        <div className="space-y-6">
          <Panel title="Items">
            {items.map((item) => (
              <ItemLine key={item.id} item={item} currency={currency} sku={item.sku} />
            ))}
            <hr />
            <TotalsList totals={order} currency={currency} isTrial={isTrial(order.kind, items)} />
          </Panel>
          {order.status === 'paid' && <Split area={area} order={order} />}
        </div>
        <Panel title="Details">
          <Facts
            facts={{
              Buyer: buyer.name,
              'E-mail address': (
                <a href={`mailto:${buyer.email}`} className="text-link">
                  {buyer.email}
                </a>
              ),
              'Ship to': shippingAddress && <PostalAddress address={shippingAddress} />,
              Placed: <LocalTime value={order.createdAt} withTime />,
              Paid: paidAt && <LocalTime value={paidAt} withTime />,
            }}
          />
        </Panel>
      </div>
    </div>
  );
}

function Split({ area, order }: SaleProps): ReactNode {
  const sellerPaysStripe = useSite().marketplace.connectMode === 'seller';
  return (
    <Panel
      title="How it is split"
      description={sellerPaysStripe && 'Stripe takes its own fees from the shop’s part.'}
    >
      <AmountList
        currency={order.currency}
        lines={[
          { label: 'The buyer paid', amount: order.total },
          { label: 'Commission', amount: order.commission, deducted: true },
          {
            label: area === 'seller' ? 'You earn' : 'The shop earns',
            amount: order.sellerShare,
            total: true,
          },
        ]}
      />
    </Panel>
  );
}
