import type { SellerPlan } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { useSite } from '@/components/ui/site/site-context';
import { defaultTermsOf, useTermsText } from '@/components/ui/use-fees';
import { useFormat } from '@/lib/i18n/format';

export type SellingOffer = Pick<SellerPlan, 'commissionPercent' | 'productLimit'>;

interface SellerPlanText {
  priceOf: (plan: SellerPlan) => string;
  /** The commission and the product limit, each as a phrase. */
  benefitsOf: (offer: SellingOffer) => string[];
}

export function useSellerPlanText(): SellerPlanText {
  const t = useTranslations('selling.plan');
  const format = useFormat();
  const termsText = useTermsText();
  const { marketplace } = useSite();
  return {
    priceOf: ({ price, interval }) =>
      t('price', { price: format.money(price, marketplace.currency), interval }),
    benefitsOf: ({ commissionPercent: percent, productLimit: limit }) => [
      // A plan replaces only the percentage, so any fixed and minimum commission still applies.
      t('commission', { terms: termsText({ ...defaultTermsOf(marketplace), percent }) }),
      limit === null ? t('unlimited') : t('limit', { limit }),
    ],
  };
}
