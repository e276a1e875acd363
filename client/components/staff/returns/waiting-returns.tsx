import { Scale, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { MAX_COUNTED, WaitingCard } from '@/components/staff/dashboard/waiting-card';
import { useApi } from '@/lib/api/use-api';
import { withQuery } from '@/lib/urls';

const WAITING = {
  seller: { status: 'requested', icon: Undo2 },
  admin: { status: 'escalated', icon: Scale },
} as const;

/** A to-do card for the returns that need the viewer's response. */
export function WaitingReturns(): ReactNode {
  const t = useTranslations('returns.waiting');
  const { area, route } = useStaff();
  const { status, icon } = WAITING[area];
  const { data } = useApi(
    ...route('GET /admin/returns', { query: { status, limit: MAX_COUNTED } }),
  );
  return (
    <WaitingCard
      page={data}
      icon={icon}
      href={withQuery(`/${area}/returns`, { status })}
      title={(count) => t(`${area}.title`, { count })}
      advice={t(`${area}.advice`)}
    />
  );
}
