import type { Interval } from '@markethall/shared';
import { onlyRow } from '../../../infra/db/database';
import type { Amounts } from '../../orders';

/** What a subscription is for, and what each period of it comes to. */
export interface Plan {
  id: string;
  variantId: string;
  variantTitle: string | null;
  sku: string | null;
  unitPrice: number;
  interval: Interval | null;
  amounts: Amounts;
}

/** Stripe's metadata names the plan once it has been changed. Until then it is the first. */
export function planOf({ plans }: { plans: Plan[] }, planId: string | null | undefined): Plan {
  return plans.find(({ id }) => id === planId) ?? onlyRow(plans);
}
