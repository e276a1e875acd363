import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { OrderLook } from './order-words';

export function OrderBadge({ state, tone }: OrderLook): ReactNode {
  const t = useTranslations('orders.states');
  return <Badge label={t(state)} tone={tone} />;
}
