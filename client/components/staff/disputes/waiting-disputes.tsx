import { Gavel } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { MAX_COUNTED, WaitingCard } from '@/components/staff/dashboard/waiting-card';
import { useApi } from '@/lib/api/use-api';
import { withQuery } from '@/lib/urls';

const status = 'needs_response';

export function WaitingDisputes(): ReactNode {
  const t = useTranslations('disputes.waiting');
  const { area, route } = useStaff();
  const { data } = useApi(
    ...route('GET /admin/disputes', { query: { status, limit: MAX_COUNTED } }),
  );
  return (
    <WaitingCard
      page={data}
      href={withQuery(`/${area}/disputes`, { status })}
      icon={Gavel}
      tone="bad"
      title={(count) => t('title', { count })}
      advice={t('advice')}
    />
  );
}
