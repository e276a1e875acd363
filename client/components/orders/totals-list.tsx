import type { Totals } from '@markethall/shared';
import type { ReactNode } from 'react';
import { AmountList } from '@/components/ui/amount-list';

interface TotalsListProps {
  totals: Totals;
  currency: string;
  /** The discount is a free trial. */
  isTrial: boolean;
  totalLabel?: string;
}

export function TotalsList({
  totals,
  currency,
  isTrial,
  totalLabel = 'Total',
}: TotalsListProps): ReactNode {
  const { subtotal, discount, shipping, tax, total, refunded } = totals;
  return (
    <AmountList
      currency={currency}
      lines={[
        discount + shipping + tax > 0 && { label: 'Subtotal', amount: subtotal },
        discount > 0 && {
          label: isTrial ? 'Free trial' : 'Discount',
          amount: discount,
          deducted: true,
        },
        shipping > 0 && { label: 'Shipping', amount: shipping },
        tax > 0 && { label: 'Tax', amount: tax },
        { label: totalLabel, amount: total, total: true },
        refunded > 0 && { label: 'Refunded', amount: refunded, deducted: true },
      ]}
    />
  );
}
