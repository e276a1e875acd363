import type { Revenue } from '@markethall/shared';
import { moneyText } from '@/lib/money-text';
import type { Stat } from './stat-row';

/** Refunds and disputes as one headline figure, once there are any. */
export function givenBack({ refunds, disputes, currency }: Revenue): Stat | false {
  if (refunds === 0 && disputes === 0) return false;
  return {
    label: 'Back to buyers',
    value: moneyText(refunds + disputes, currency),
    note: `${moneyText(refunds, currency)} refunded, ${moneyText(disputes, currency)} in disputes`,
  };
}
