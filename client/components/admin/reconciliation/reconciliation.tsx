'use client';

import type { Reconciliation } from '@markethall/shared';
import { Scale } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ActionButton } from '@/components/ui/action-button';
import { Async } from '@/components/ui/async';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { EmptyState } from '@/components/ui/states';
import { callApi } from '@/lib/api/browser';
import { useApi } from '@/lib/api/use-api';
import { useUrlFilters } from '@/lib/use-url-filters';
import { RunHistory } from './run-history';
import { RunResult } from './run-result';

const RECENT_DAYS = 30;
const PROGRESS_MS = 1000;

export function ReconciliationPage(): ReactNode {
  const t = useTranslations('admin.reconciliation');
  const filters = useUrlFilters('run');
  const newest = useApi(
    'GET /admin/reconciliations',
    { query: { limit: 1 } },
    { refreshInterval: (page) => (page?.data[0]?.status === 'running' ? PROGRESS_MS : 0) },
  );

  async function start(days?: number): Promise<void> {
    await callApi('POST /admin/reconciliations', { body: { days } });
    await newest.mutate();
    filters.clear();
  }

  return (
    <>
      <PageHeader title={t('title')} description={t('description')}>
        <ActionButton variant="secondary" action={() => start(RECENT_DAYS)}>
          {t('checkRecent', { days: RECENT_DAYS })}
        </ActionButton>
        <ActionButton action={() => start()}>{t('checkAll')}</ActionButton>
      </PageHeader>
      <Async of={newest}>
        {({ data: [latest] }) =>
          latest ? <Runs latest={latest} chosen={filters.get('run')} /> : <NoRuns />
        }
      </Async>
    </>
  );
}

function Runs({ latest, chosen }: { latest: Reconciliation; chosen?: string }): ReactNode {
  return (
    <>
      {chosen && chosen !== latest.id ? <EarlierRun id={chosen} /> : <RunResult run={latest} />}
      {/* The key reloads the history when a run starts or ends. */}
      <RunHistory key={latest.id + latest.status} />
    </>
  );
}

function EarlierRun({ id }: { id: string }): ReactNode {
  const t = useTranslations('admin.reconciliation');
  const run = useApi('GET /admin/reconciliations/:reconciliationId', {
    params: { reconciliationId: id },
  });
  return (
    <>
      <Notice tone="info">
        {t('earlier')} <Link href="/admin/reconciliation">{t('seeLatest')}</Link>
      </Notice>
      <Async of={run}>{(data) => <RunResult run={data} />}</Async>
    </>
  );
}

function NoRuns(): ReactNode {
  const t = useTranslations('admin.reconciliation');
  return (
    <Card>
      <EmptyState icon={Scale} title={t('empty.title')} text={t('empty.text')} />
    </Card>
  );
}
