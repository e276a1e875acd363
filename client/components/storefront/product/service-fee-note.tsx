import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useSite } from '@/components/ui/site/site-context';
import { useBuyerFee, useTermsText } from '@/components/ui/use-fees';
import { useFormat } from '@/lib/i18n/format';

/** Tells buyers, beside a price, what the buyer fee will add to it. */
export function ServiceFeeNote({ subtotal }: { subtotal: number }): ReactNode {
  const t = useTranslations('fees.serviceFee');
  const format = useFormat();
  const termsText = useTermsText();
  const { currency } = useSite().marketplace;
  const fee = useBuyerFee(subtotal);
  if (!fee?.amount) return null;

  const wording = fee.fixed === 0 ? 'plus' : fee.percent === 0 ? 'perOrder' : 'plusWithTerms';
  return (
    <p className="mt-1 text-sm text-muted">
      {t(subtotal === 0 ? 'unlessFree' : wording, {
        amount: format.money(fee.amount, currency),
        terms: termsText(fee),
      })}
    </p>
  );
}
