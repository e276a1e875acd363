import type { Burden } from '@markethall/shared';
import type { ReactNode } from 'react';
import { useStaff } from '@/components/dashboard/use-staff';
import { useSite } from '@/components/site/site-context';
import { AmountList } from '@/components/ui/amount-list';

const WORDS = {
  seller: {
    seller: 'From your earnings',
    commission: 'From the marketplace’s commission',
    coupon: 'Back to the marketplace for its coupon',
  },
  admin: {
    seller: 'From the shop’s earnings',
    commission: 'From your commission',
    coupon: 'Back to you for your coupon',
  },
};

/** Who bears what of a refund or a dispute. */
export function BurdenList({
  burden,
  totalLabel,
}: {
  burden: Burden;
  totalLabel: string;
}): ReactNode {
  const { amount, sellerPart, commission, platformFunded } = burden;
  const words = WORDS[useStaff().area];
  return (
    <AmountList
      currency={useSite().marketplace.currency}
      lines={[
        { label: words.seller, amount: sellerPart },
        { label: words.commission, amount: commission },
        platformFunded > 0 && { label: words.coupon, amount: platformFunded, deducted: true },
        { label: totalLabel, amount, total: true },
      ]}
    />
  );
}
