import type { Interval } from '@markethall/shared';
import { useTranslations } from 'next-intl';

export interface PlanLabels {
  billingName: (interval: Interval | 'once' | null) => string;
  trialText: (days: number) => string;
  variantName: (variant: { title: string | null; interval: Interval | null }) => string;
}

export function usePlanLabels(): PlanLabels {
  const t = useTranslations('plans');
  const billingName: PlanLabels['billingName'] = (interval) => t(`billing.${interval ?? 'once'}`);
  return {
    billingName,
    trialText: (days) => t('trial', { days }),
    variantName: ({ title, interval }) => title || billingName(interval),
  };
}
