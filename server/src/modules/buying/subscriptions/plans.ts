import type { Interval } from '@markethall/shared';
import { onlyRow } from '../../../infra/db/database';
import type { Amounts } from '../../orders';

/** The variant subscribed to, and its amounts per billing period. */
export interface Plan {
  id: string;
  variantId: string;
  variantTitle: string | null;
  sku: string | null;
  unitPrice: number;
  interval: Interval | null;
  amounts: Amounts;
}

/** Falls back to the first plan, because Stripe's metadata names a plan only after a change. */
export function planOf({ plans }: { plans: Plan[] }, planId: string | null | undefined): Plan {
  return plans.find(({ id }) => id === planId) ?? onlyRow(plans);
}
