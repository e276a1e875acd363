import type { Interval } from '@markethall/shared';
import { useTranslations } from 'next-intl';

export interface PlanWords {
  billingName: (interval: Interval | 'once' | null) => string;
  trialText: (days: number) => string;
  variantName: (variant: { title: string | null; interval: Interval | null }) => string;
}

export function usePlanWords(): PlanWords {
  const t = useTranslations('words');
  const billingName: PlanWords['billingName'] = (interval) => t(`billing.${interval ?? 'once'}`);
  return {
    billingName,
    trialText: (days) => t('trial', { days }),
    variantName: ({ title, interval }) => title || billingName(interval),
  };
}
