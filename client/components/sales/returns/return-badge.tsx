import type { Return } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { returnBadge } from './return-labels';

export function ReturnBadge({ of }: { of: Return }): ReactNode {
  const t = useTranslations('returns.states');
  const { state, tone } = returnBadge(of);
  return <Badge label={t(state)} tone={tone} />;
}
