import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { OrderBadgeProps } from './order-statuses';

export function OrderBadge({ state, tone }: OrderBadgeProps): ReactNode {
  const t = useTranslations('orders.states');
  return <Badge label={t(state)} tone={tone} />;
}
