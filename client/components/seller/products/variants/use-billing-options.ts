import { usePlanWords } from '@/lib/use-plan-words';
import type { VariantDraft } from './variant-draft';

export function useBillingOptions(): Record<VariantDraft['interval'], string> {
  const { billingName } = usePlanWords();
  return { once: billingName('once'), month: billingName('month'), year: billingName('year') };
}
