import { usePlanLabels } from '@/lib/use-plan-labels';
import type { VariantDraft } from './variant-draft';

export function useBillingOptions(): Record<VariantDraft['interval'], string> {
  const { billingName } = usePlanLabels();
  return { once: billingName('once'), month: billingName('month'), year: billingName('year') };
}
