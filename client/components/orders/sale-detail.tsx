'use client';

import type { Delivery, PaymentMethod, SellerOrder } from '@markethall/shared';
import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { DetailColumns } from '@/components/dashboard/detail-columns';
import { FraudWarning } from '@/components/refunds/fraud-warning';
import { RefundDialog } from '@/components/refunds/refund-dialog';
import { Async } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { LocalTime } from '@/components/ui/local-time';
import { PageHeader } from '@/components/ui/page-header';
import { LoadingRows } from '@/components/ui/states';
import { buyerFacts } from './case-facts';
import { ItemLine } from './item-line';
import { isTrial, ORDER_KINDS } from './order-words';
import { PostalAddress } from './postal-address';
import { SaleBadges } from './sale-badges';
import { awaitsDirectPayment } from './sale-progress';
import { SaleCases, SaleRefunds } from './sale-sequel';
import { SaleSplit } from './sale-split';
import type { Area } from './sales-table';
import { Timeline } from './timeline';
import { TotalsList } from './totals-list';
import { useSaleSequel } from './use-sale-sequel';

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
  const { currency, items } = order;
  const loaded = useSaleSequel(order);
  const sequel = loaded.data;
  const refundable = sequel?.refundable;
  return (
    <div className="space-y-6">
      <PageHeader
        title={`Order #${order.number}`}
        badge={<SaleBadges order={order} />}
        description={`${ORDER_KINDS[order.kind]} · ${order.shop.name}`}
      >
        {actions}
        {refundable && refundable.amount > 0 && (
          <RefundDialog
            order={order}
            refundable={refundable}
            trigger={
              <Button variant="secondary">
                <Undo2 /> Refund
              </Button>
            }
          />
        )}
      </PageHeader>
      {order.hasFraudWarning && <FraudWarning order={order} refundable={refundable} />}
      {children}
      {sequel && <SaleCases {...sequel} />}
      <DetailColumns aside={<SaleFacts order={order} />}>
        <Panel title="Items">
          {items.map((item) => (
            <ItemLine key={item.id} item={item} currency={currency} sku={item.sku} />
          ))}
          <hr />
          <TotalsList totals={order} currency={currency} isTrial={isTrial(order.kind, items)} />
        </Panel>
        {order.paidAt && (
          <Async of={loaded} loading={<LoadingRows rows={1} />}>
            {(data) => <SaleRefunds order={order} sequel={data} />}
          </Async>
        )}
        {(order.status === 'paid' || awaitsDirectPayment(order)) && (
          <SaleSplit area={area} order={order} sequel={sequel} />
        )}
      </DetailColumns>
    </div>
  );
}

function SaleFacts({ order }: { order: SellerOrder }): ReactNode {
  const { buyer, shippingAddress, delivery, payment } = order;
  return (
    <>
      <Panel title="Details">
        <Facts
          facts={{
            ...buyerFacts(buyer),
            'Ship to': shippingAddress && <PostalAddress address={shippingAddress} />,
            [delivery?.kind === 'pickup' ? 'Pickup' : 'Shipping']: delivery && (
              <DeliveryText {...delivery} />
            ),
            Payment: order.total > 0 ? METHODS[payment.method] : 'Nothing to pay',
            'Lapses if unpaid on': awaitsDirectPayment(order) && payment.dueAt && (
              <LocalTime value={payment.dueAt} withTime />
            ),
          }}
        />
      </Panel>
      <Panel title="Timeline">
        <Timeline part={order} />
      </Panel>
    </>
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
