import type { SellerPlanSubscription } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { LocalTime } from '@/components/ui/local-time';

const TONES = { active: 'good', ending: 'neutral', past_due: 'warn', lapsed: 'bad' } as const;

interface PlanStatusProps {
  subscription: SellerPlanSubscription;
}

function stateOf({ status, cancelAt }: SellerPlanSubscription): keyof typeof TONES {
  return status === 'active' && cancelAt ? 'ending' : status;
}

export function PlanBadge({ subscription }: PlanStatusProps): ReactNode {
  const t = useTranslations('sellerPlans.statuses');
  const state = stateOf(subscription);
  return <Badge label={t(state)} tone={TONES[state]} />;
}

/** The date that matters most, as in "Renews on 3 May". */
export function PlanDate({ subscription }: PlanStatusProps): ReactNode {
  const t = useTranslations('sellerPlans.dates');
  const { graceEndsAt, cancelAt, currentPeriodEnd } = subscription;
  return t.rich(stateOf(subscription), {
    date: () => <LocalTime value={graceEndsAt ?? cancelAt ?? currentPeriodEnd} />,
  });
}
