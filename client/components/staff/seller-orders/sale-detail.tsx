'use client';

import type { Delivery, PaymentMethod, TeamOrder } from '@markethall/shared';
import { Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ItemLine } from '@/components/sales/orders/item-line';
import { isTrial } from '@/components/sales/orders/order-words';
import { PostalAddress } from '@/components/sales/orders/postal-address';
import { Timeline } from '@/components/sales/orders/timeline';
import { TotalsList } from '@/components/sales/orders/totals-list';
import { DetailColumns } from '@/components/staff/dashboard/detail-columns';
import { useHasRole } from '@/components/staff/dashboard/shop-context';
import type { Area } from '@/components/staff/dashboard/use-staff';
import { FraudWarning } from '@/components/staff/refunds/fraud-warning';
import { RefundDialog } from '@/components/staff/refunds/refund-dialog';
import { Async } from '@/components/ui/async';
import { Button } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { LocalTime } from '@/components/ui/local-time';
import { PageHeader } from '@/components/ui/page-header';
import { LoadingRows } from '@/components/ui/states';
import { useBuyerFacts } from './case-facts';
import { SaleBadges } from './sale-badges';
import { awaitsDirectPayment } from './sale-progress';
import { SaleCases, SaleRefunds } from './sale-sequel';
import { SaleSplit } from './sale-split';
import { useSaleSequel } from './use-sale-sequel';

const METHODS = {
  stripe: 'methods.stripe',
  on_pickup: 'methods.onPickup',
  bank_transfer: 'methods.bankTransfer',
} as const satisfies Record<PaymentMethod, string>;

interface SaleDetailProps {
  area: Area;
  order: TeamOrder;
  /** Buttons for the page header. */
  actions?: ReactNode;
  /** Rendered above the order's details. */
  children?: ReactNode;
}

export function SaleDetail({ area, order, actions, children }: SaleDetailProps): ReactNode {
  const t = useTranslations('sales.detail');
  const orderWords = useTranslations('orders');
  const { currency, items } = order;
  const loaded = useSaleSequel(order);
  const sequel = loaded.data;
  const handlesMoney = useHasRole('manager');
  const refundable = handlesMoney ? sequel?.refundable : undefined;
  return (
    <div className="space-y-6">
      <PageHeader
        title={orderWords('numbered', { number: order.number })}
        badge={<SaleBadges order={order} />}
        description={`${orderWords(`kinds.${order.kind}`)} · ${order.shop.name}`}
      >
        {actions}
        {refundable && refundable.amount > 0 && (
          <RefundDialog
            order={order}
            refundable={refundable}
            trigger={
              <Button variant="secondary">
                <Undo2 /> {t('refund')}
              </Button>
            }
          />
        )}
      </PageHeader>
      {order.hasFraudWarning && <FraudWarning order={order} refundable={refundable} />}
      {children}
      {sequel && <SaleCases {...sequel} />}
      <DetailColumns aside={<SaleFacts order={order} />}>
        <Panel title={t('items')}>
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
        {handlesMoney && (order.status === 'paid' || awaitsDirectPayment(order)) && (
          <SaleSplit area={area} order={order} sequel={sequel} />
        )}
      </DetailColumns>
    </div>
  );
}

function SaleFacts({ order }: { order: TeamOrder }): ReactNode {
  const t = useTranslations('sales.detail');
  const buyerFacts = useBuyerFacts();
  const { buyer, shippingAddress, delivery, payment } = order;
  return (
    <>
      <Panel title={t('details')}>
        <Facts
          facts={{
            ...buyerFacts(buyer),
            [t('shipTo')]: shippingAddress && <PostalAddress address={shippingAddress} />,
            [delivery?.kind === 'pickup' ? t('pickup') : t('shipping')]: delivery && (
              <DeliveryText {...delivery} />
            ),
            [t('payment')]: order.total > 0 ? t(METHODS[payment.method]) : t('free'),
            [t('lapses')]: awaitsDirectPayment(order) && payment.dueAt && (
              <LocalTime value={payment.dueAt} withTime />
            ),
          }}
        />
      </Panel>
      <Panel title={t('timeline')}>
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
