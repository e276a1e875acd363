import type { ReactNode } from 'react';
import { Async } from '@/components/ui/async';
import { Badge } from '@/components/ui/badge';
import { Panel } from '@/components/ui/card';
import { Facts } from '@/components/ui/facts';
import { LocalTime } from '@/components/ui/local-time';
import { Skeleton } from '@/components/ui/states';
import { useApi } from '@/lib/api/use-api';
import { count } from '@/lib/words';

const REFRESH_MS = 15_000;

export function SystemStatusPanel(): ReactNode {
  const status = useApi('GET /admin/status', {}, { refreshInterval: REFRESH_MS });
  const { data } = status;
  const badge =
    data &&
    (data.failingJobs > 0 ? (
      <Badge label="Needs attention" tone="bad" />
    ) : (
      <Badge label="Nothing is failing" tone="good" />
    ));

  return (
    <Panel title="Status" description="Background work, and news from Stripe." action={badge}>
      <Async of={status} loading={<Skeleton className="h-10" />}>
        {({ dueJobs, failingJobs, lastWebhookAt }) => (
          <div className="grid grid-cols-1 gap-4 sm:grid-cols-3">
            <Facts facts={{ 'Waiting or running': count(dueJobs, 'job') }} />
            <Facts facts={{ 'Failed and not done yet': count(failingJobs, 'job') }} />
            <Facts
              facts={{
                'Last webhook': lastWebhookAt ? (
                  <LocalTime value={lastWebhookAt} withTime />
                ) : (
                  'None yet'
                ),
              }}
            />
          </div>
        )}
      </Async>
    </Panel>
  );
}
