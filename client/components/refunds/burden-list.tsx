import type { Burden } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useStaff } from '@/components/dashboard/use-staff';
import { useSite } from '@/components/site/site-context';
import { AmountList } from '@/components/ui/amount-list';

/** Who bears what of a refund or a dispute. */
export function BurdenList({
  burden,
  totalLabel,
}: {
  burden: Burden;
  totalLabel: string;
}): ReactNode {
  const { amount, sellerPart, commission, platformFunded } = burden;
  const t = useTranslations(`refunds.burden.${useStaff().area}`);
  return (
    <AmountList
      currency={useSite().marketplace.currency}
      lines={[
        { label: t('earnings'), amount: sellerPart },
        { label: t('commission'), amount: commission },
        platformFunded > 0 && { label: t('coupon'), amount: platformFunded, deducted: true },
        { label: totalLabel, amount, total: true },
      ]}
    />
  );
}
