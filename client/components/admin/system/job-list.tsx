import type { JobsQuery } from '@markethall/shared';
import { CircleCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect } from 'react';
import { Panel } from '@/components/ui/card';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import { usePagedList } from '@/lib/api/use-paged-list';
import { JobRow } from './job-row';

const REFRESH_MS = 3000;

export function JobList({ state }: Required<Pick<JobsQuery, 'state'>>): ReactNode {
  const t = useTranslations('system.jobs');
  const toast = useToast();
  const list = usePagedList('GET /admin/jobs', { query: { state } });
  const { mutate } = list.page;

  useEffect(() => {
    const timer = setInterval(() => {
      if (!document.hidden) void mutate();
    }, REFRESH_MS);
    return () => clearInterval(timer);
  }, [mutate]);

  async function retry(jobId: string): Promise<void> {
    await callApi('POST /admin/jobs/:jobId/retry', { params: { jobId } });
    await mutate();
    toast(t('retrying'));
  }

  const title = t(`${state}.title`);
  return (
    <Panel title={title} description={t(`${state}.description`)} flush>
      <Paged
        list={list}
        empty={<EmptyState icon={CircleCheck} tone="good" title={t(`${state}.empty`)} />}
      >
        {(jobs) => (
          <ul aria-label={title} className="divide-y">
            {jobs.map((job) => (
              <JobRow key={job.id} job={job} retry={() => retry(job.id)} />
            ))}
          </ul>
        )}
      </Paged>
    </Panel>
  );
}
