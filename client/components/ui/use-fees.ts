import type { CommissionTerms, Marketplace } from '@markethall/shared';
import { buyerFeeTermsOf, feeOn, type FeeTerms } from '@markethall/shared/money';
import { useTranslations } from 'next-intl';
import { useFormat } from '@/lib/i18n/format';
import { useSite } from './site/site-context';

export function defaultTermsOf(marketplace: Marketplace): CommissionTerms {
  const { commissionPercent, commissionFixed, commissionMinimum } = marketplace;
  return { percent: commissionPercent, fixed: commissionFixed, minimum: commissionMinimum };
}

/** Returns a function that writes terms as "10%" or "10% + $0.40, minimum $1.00". */
export function useTermsText(): (terms: FeeTerms & { minimum?: number }) => string {
  const t = useTranslations('fees.terms');
  const format = useFormat();
  const { currency } = useSite().marketplace;
  return ({ percent, fixed, minimum }) => {
    const fee = [
      (percent > 0 || fixed === 0) && format.percent(percent),
      fixed > 0 && format.money(fixed, currency),
    ]
      .filter(Boolean)
      .join(' + ');
    return minimum ? t('withMinimum', { fee, minimum: format.money(minimum, currency) }) : fee;
  };
}

/** The buyer fee on items that cost `subtotal`, or null if the marketplace charges none. */
export function useBuyerFee(subtotal: number): (FeeTerms & { amount: number }) | null {
  const { marketplace } = useSite();
  const terms = buyerFeeTermsOf(marketplace);
  return terms && { ...terms, amount: feeOn(subtotal, terms, marketplace.currency) };
}
