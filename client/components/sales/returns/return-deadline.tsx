import type { Return } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { dateTag } from '@/components/ui/date-tag';

/** What happens to a return if nobody acts. Only returns of orders with held funds have a deadline. */
export function ReturnDeadline({ of: { status, deadline } }: { of: Return }): ReactNode {
  const t = useTranslations('returns.deadline');
  if (!deadline) return null;
  return t.rich(status === 'declined' ? 'closes' : 'escalates', dateTag(deadline));
}
