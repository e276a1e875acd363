import type { Order } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { ReceiptText } from 'lucide-react';
import type { ReactNode } from 'react';
import { AmountList } from '@/components/ui/amount-list';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { LocalTime } from '@/components/ui/local-time';
import { orderLook, progressOf } from './order-progress';
import { isTrial } from './order-words';
import { PostalAddress } from './postal-address';
import { TotalsList } from './totals-list';

export function OrderSummary(props: { order: Order; receiptHref: string }): ReactNode {
  const { order, receiptHref } = props;
  const { currency, sellerOrders, shippingAddress, amountPaid } = order;
  const items = sellerOrders.flatMap((part) => part.items);
  const { dueOnline, dueDirectly, givenUp } = progressOf(order);
  const due = sum([...dueOnline, ...dueDirectly].map(({ total }) => total));
  const dropped = sum(givenUp.map(({ total }) => total));

  return (
    <Panel
      title={`Order #${order.number}`}
      description={<LocalTime value={order.createdAt} withTime />}
      action={<Badge {...orderLook(order)} />}
      flush
    >
      <div className="divide-y *:space-y-4 *:px-4 *:py-5 sm:*:px-6">
        <div role="group" aria-label="Totals">
          <TotalsList totals={order} currency={currency} isTrial={isTrial(order.kind, items)} />
          {amountPaid > 0 && amountPaid < order.total && (
            <AmountList
              currency={currency}
              lines={[
                { label: 'Paid', amount: amountPaid },
                due > 0 && { label: 'Still to pay', amount: due },
                dropped > 0 && { label: 'Not charged', amount: dropped },
              ]}
            />
          )}
          {sellerOrders.some(({ status }) => status === 'paid') && (
            <ButtonLink href={receiptHref} variant="secondary" className="w-full">
              <ReceiptText /> View receipt
            </ButtonLink>
          )}
        </div>
        <Facts
          facts={{
            Contact: order.email,
            'Ships to': shippingAddress && <PostalAddress address={shippingAddress} />,
          }}
        />
      </div>
    </Panel>
  );
}
