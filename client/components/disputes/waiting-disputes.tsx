import { Gavel } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStaff } from '@/components/dashboard/use-staff';
import { MOST_COUNTED, WaitingCard } from '@/components/dashboard/waiting-card';
import { useApi } from '@/lib/api/use-api';
import { withQuery } from '@/lib/urls';

const status = 'needs_response';

export function WaitingDisputes(): ReactNode {
  const { area, route } = useStaff();
  const { data } = useApi(
    ...route('GET /admin/disputes', { query: { status, limit: MOST_COUNTED } }),
  );
  return (
    <WaitingCard
      page={data}
      noun="dispute"
      href={withQuery(`/${area}/disputes`, { status })}
      icon={Gavel}
      tone="bad"
      state="to answer"
      advice="The bank sets a deadline"
    />
  );
}
