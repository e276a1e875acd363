import type { Delivery } from '@markethall/shared';
import { useTranslations } from 'next-intl';

type Estimate = Pick<Delivery, 'minDeliveryDays' | 'maxDeliveryDays'>;

/** Writes an estimate such as "3–5 business days after shipping", or nothing if there is none. */
export function useEstimateText(): (estimate: Estimate) => string {
  const t = useTranslations('shipping.estimate');
  return ({ minDeliveryDays: min, maxDeliveryDays: max }) => {
    if (!min || !max) return '';
    return min < max ? t('range', { min, max }) : t('exact', { days: max });
  };
}
