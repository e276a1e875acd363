import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Async } from '@/components/ui/async';
import { Badge } from '@/components/ui/badge';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { LocalTime } from '@/components/ui/local-time';
import { Skeleton } from '@/components/ui/states';
import { useApi } from '@/lib/api/use-api';

const REFRESH_MS = 15_000;

export function SystemStatusPanel(): ReactNode {
  const t = useTranslations('admin.status');
  const status = useApi('GET /admin/status', {}, { refreshInterval: REFRESH_MS });
  const { data } = status;
  const badge =
    data &&
    (data.failingJobs > 0 ? (
      <Badge label={t('failing')} tone="bad" />
    ) : (
      <Badge label={t('healthy')} tone="good" />
    ));

  return (
    <Panel title={t('title')} description={t('description')} action={badge}>
      <Async of={status} loading={<Skeleton className="h-10" />}>
        {({ dueJobs, failingJobs, lastWebhookAt }) => (
          <div className="grid grid-cols-1 gap-4 sm:grid-cols-3">
            <Facts facts={{ [t('dueJobs')]: t('jobs', { count: dueJobs }) }} />
            <Facts facts={{ [t('failingJobs')]: t('jobs', { count: failingJobs }) }} />
            <Facts
              facts={{
                [t('lastWebhook')]: lastWebhookAt ? (
                  <LocalTime value={lastWebhookAt} withTime />
                ) : (
                  t('noWebhook')
                ),
              }}
            />
          </div>
        )}
      </Async>
    </Panel>
  );
}
