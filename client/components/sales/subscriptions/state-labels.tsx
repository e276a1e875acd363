import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { dateTag } from '@/components/ui/date-tag';
import type { SubscriptionState } from './subscription-state';

export function StateBadge({ state }: { state: SubscriptionState }): ReactNode {
  const t = useTranslations('subscriptions.states');
  return <Badge label={t(`${state.key}.label`)} tone={state.tone} />;
}

/** Says when the state began, or what happens next and when. */
export function StateText({ state: { key, date } }: { state: SubscriptionState }): ReactNode {
  const t = useTranslations('subscriptions.states');
  return date && t.rich(`${key}.text`, dateTag(date));
}
