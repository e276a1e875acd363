import { ServerCrash } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { MAX_COUNTED, WaitingCard } from '@/components/staff/dashboard/waiting-card';
import { useApi } from '@/lib/api/use-api';

export function WaitingJobs(): ReactNode {
  const t = useTranslations('system.card');
  const { data } = useApi('GET /admin/jobs', { query: { state: 'failed', limit: MAX_COUNTED } });
  return (
    <WaitingCard
      page={data}
      href="/admin/system"
      icon={ServerCrash}
      tone="bad"
      title={(count) => t('title', { count })}
      advice={t('advice')}
    />
  );
}
