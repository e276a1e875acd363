import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { LocalTime } from '@/components/ui/local-time';
import type { SubscriptionState } from './subscription-state';

export function StateBadge({ state }: { state: SubscriptionState }): ReactNode {
  const t = useTranslations('subscriptions.states');
  return <Badge label={t(`${state.key}.label`)} tone={state.tone} />;
}

/** Describes what happens next to a subscription, and when. */
export function StateText({ state: { key, date } }: { state: SubscriptionState }): ReactNode {
  const t = useTranslations('subscriptions.states');
  return t.rich(`${key}.text`, { date: () => date && <LocalTime value={date} /> });
}
