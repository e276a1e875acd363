import type { Totals } from '@markethall/shared';
import type { ReactNode } from 'react';
import { AmountList } from '@/components/ui/amount-list';
import { type Taxed, taxLines } from './tax-lines';

/** An order, a quote, or one shop's part of either. */
interface Priced extends Omit<Totals, 'refunded'>, Taxed {
  refunded?: number;
  disputed?: number;
  couponCode?: string | null;
  sellerOrders?: Taxed[];
}

interface TotalsListProps {
  totals: Priced;
  currency: string;
  /** The discount is a free trial. */
  isTrial?: boolean;
  totalLabel?: string;
}

export function TotalsList({
  totals,
  currency,
  isTrial,
  totalLabel = 'Total',
}: TotalsListProps): ReactNode {
  const { subtotal, discount, shipping, total, refunded = 0, disputed = 0, couponCode } = totals;
  const { added, included } = taxLines(totals.sellerOrders ?? [totals]);
  const discountLabel = couponCode ? `Coupon ${couponCode}` : 'Discount';
  return (
    <AmountList
      currency={currency}
      lines={[
        discount + shipping + added.length > 0 && { label: 'Subtotal', amount: subtotal },
        discount > 0 && {
          label: isTrial ? 'Free trial' : discountLabel,
          amount: discount,
          deducted: true,
        },
        shipping > 0 && { label: 'Shipping', amount: shipping },
        ...added,
        { label: totalLabel, amount: total, total: true },
        ...included.map(({ label, amount }) => ({
          label: `Includes ${label}`,
          amount,
          aside: true,
        })),
        refunded > 0 && { label: 'Refunded', amount: refunded, deducted: true },
        disputed > 0 && { label: 'Charged back', amount: disputed, deducted: true },
        refunded + disputed > 0 && {
          label: 'Net',
          amount: total - refunded - disputed,
          total: true,
        },
      ]}
    />
  );
}
