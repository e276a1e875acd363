import { Scale, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStaff } from '@/components/dashboard/use-staff';
import { MOST_COUNTED, WaitingCard } from '@/components/dashboard/waiting-card';
import { useApi } from '@/lib/api/use-api';
import { withQuery } from '@/lib/urls';

const WAITING = {
  seller: {
    status: 'requested',
    icon: Undo2,
    state: 'to answer',
    advice: 'The buyer waits to hear from you',
  },
  admin: {
    status: 'escalated',
    icon: Scale,
    state: 'to settle',
    advice: 'The buyer has called you in',
  },
} as const;

/** Points to the returns whose next step is the reader's. */
export function WaitingReturns(): ReactNode {
  const { area, route } = useStaff();
  const { status, ...look } = WAITING[area];
  const { data } = useApi(
    ...route('GET /admin/returns', { query: { status, limit: MOST_COUNTED } }),
  );
  return (
    <WaitingCard
      page={data}
      noun="return"
      href={withQuery(`/${area}/returns`, { status })}
      {...look}
    />
  );
}
