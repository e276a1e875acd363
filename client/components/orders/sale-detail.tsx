'use client';

import type { Delivery, PaymentMethod, SellerOrder } from '@markethall/shared';
import type { ReactNode } from 'react';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { LocalTime } from '@/components/ui/local-time';
import { PageHeader } from '@/components/ui/page-header';
import { ItemLine } from './item-line';
import { isTrial, ORDER_KINDS } from './order-words';
import { PostalAddress } from './postal-address';
import { SaleBadges } from './sale-badges';
import { awaitsDirectPayment } from './sale-progress';
import { SaleSplit } from './sale-split';
import type { Area } from './sales-table';
import { Timeline } from './timeline';
import { TotalsList } from './totals-list';

const METHODS: Record<PaymentMethod, string> = {
  stripe: 'Through Stripe',
  on_pickup: 'On pickup',
  bank_transfer: 'By bank transfer',
};

interface SaleDetailProps {
  area: Area;
  order: SellerOrder;
  /** Buttons for the page's heading. */
  actions?: ReactNode;
  /** What stands above the order. */
  children?: ReactNode;
}

export function SaleDetail({ area, order, actions, children }: SaleDetailProps): ReactNode {
  const { buyer, currency, items, shippingAddress, delivery, payment } = order;
  const isAwaited = awaitsDirectPayment(order);
  return (
    <div className="space-y-6">
      <PageHeader
        title={`Order #${order.number}`}
        badge={<SaleBadges order={order} />}
        description={`${ORDER_KINDS[order.kind]} · ${order.shop.name}`}
      >
        {actions}
      </PageHeader>
      {children}
      <div className="grid grid-cols-1 items-start gap-6 md:grid-cols-[minmax(0,1fr)_18rem]">
        <div className="space-y-6">
          <Panel title="Items">
            {items.map((item) => (
              <ItemLine key={item.id} item={item} currency={currency} sku={item.sku} />
            ))}
            <hr />
            <TotalsList totals={order} currency={currency} isTrial={isTrial(order.kind, items)} />
          </Panel>
          {(order.status === 'paid' || isAwaited) && <SaleSplit area={area} order={order} />}
        </div>
        <div className="space-y-6">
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
                [delivery?.kind === 'pickup' ? 'Pickup' : 'Shipping']: delivery && (
                  <DeliveryText {...delivery} />
                ),
                Payment: order.total > 0 ? METHODS[payment.method] : 'Nothing to pay',
                'Lapses if unpaid on': isAwaited && payment.dueAt && (
                  <LocalTime value={payment.dueAt} withTime />
                ),
              }}
            />
          </Panel>
          <Panel title="Timeline">
            <Timeline part={order} />
          </Panel>
        </div>
      </div>
    </div>
  );
}

export function DeliveryText({ name, details }: Delivery): ReactNode {
  return (
    <>
      {name}
      {details && <p className="whitespace-pre-line text-muted">{details}</p>}
    </>
  );
}
