import type { Product, Variant } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { ItemLine } from '@/components/orders/item-line';
import { TotalsList } from '@/components/orders/totals-list';
import { Panel } from '@/components/ui/card';
import { count } from '@/lib/words';

interface CheckoutSummaryProps {
  product: Product;
  variant: Variant;
  quantity: number;
}

export function CheckoutSummary({ product, variant, quantity }: CheckoutSummaryProps): ReactNode {
  const { currency } = product;
  const { interval, trialDays } = variant;
  const subtotal = variant.price * quantity;
  const discount = trialDays ? subtotal : 0;
  const item = {
    title: product.title,
    variantTitle: variant.title,
    image: product.images[0] ?? null,
    unitPrice: variant.price,
    quantity,
    interval,
  };

  return (
    <Panel title="Your order" description={`From ${product.shop.name}`}>
      <ItemLine item={item} currency={currency} />
      <hr />
      <TotalsList
        totals={{
          subtotal,
          discount,
          shipping: 0,
          tax: 0,
          taxIncluded: 0,
          refunded: 0,
          total: subtotal - discount,
        }}
        currency={currency}
        isTrial={Boolean(trialDays)}
        totalLabel={interval ? 'Due today' : 'Total'}
      />
      {interval && (
        <p className="text-[13px] text-muted">
          {trialDays ? `After ${count(trialDays, 'day')},` : 'Then'}{' '}
          {formatMoney(subtotal, currency)} every {interval}, until you cancel.
        </p>
      )}
    </Panel>
  );
}
