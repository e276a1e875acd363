import { usePlanLabels } from '@/lib/use-plan-labels';
import type { VariantDraft } from './variant-draft';

export function useBillingOptions(): Record<VariantDraft['interval'], string> {
  const { billingName } = usePlanLabels();
  return {
    once: billingName('once'),
    week: billingName('week'),
    month: billingName('month'),
    quarter: billingName('quarter'),
    year: billingName('year'),
  };
}
