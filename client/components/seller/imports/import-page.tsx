'use client';

import type { Import } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { useParams } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { useShopParams } from '@/components/staff/dashboard/shop-context';
import { Async } from '@/components/ui/async';
import { Badge } from '@/components/ui/badge';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { LocalTime } from '@/components/ui/local-time';
import { BackLink, PageHeader } from '@/components/ui/page-header';
import { useApi } from '@/lib/api/use-api';
import { usePolling } from '@/lib/api/use-polling';
import { ImportFailure } from './import-failure';
import { statusBadge } from './import-labels';
import { ImportReport } from './import-report';
import { ImportSetup } from './import-setup';
import { pollingInterval } from './progress';

export function ImportPage(): ReactNode {
  const t = useTranslations('imports');
  const params = { ...useShopParams(), importId: useParams<{ id: string }>().id };
  const loaded = useApi('GET /sellers/:sellerId/imports/:importId', { params });
  usePolling(loaded, pollingInterval(loaded.data));
  const [isRetrying, setIsRetrying] = useState(false);

  async function showStarted(run: Import): Promise<void> {
    await loaded.mutate(run);
    setIsRetrying(false);
    scrollTo({ top: 0 });
  }

  function stepOf(run: Import): ReactNode {
    if (run.status === 'running' || run.status === 'done') return <ImportReport run={run} />;
    if (run.status === 'failed' && !isRetrying)
      return <ImportFailure run={run} onRetry={() => setIsRetrying(true)} />;
    return <ImportSetup run={run} onStarted={showStarted} />;
  }

  return (
    <>
      <BackLink href="/seller/products/import">{t('run.back')}</BackLink>
      <Async of={loaded}>
        {(run) => (
          <FocusKeeper state={`${run.status} ${isRetrying}`}>
            <PageHeader
              title={run.filename}
              badge={<Badge {...statusBadge(run, t)} />}
              description={
                <>
                  {run.format && `${t(`formats.${run.format}`)} · `}
                  {t.rich('run.uploaded', {
                    time: () => <LocalTime value={run.createdAt} withTime />,
                  })}
                </>
              }
            />
            {stepOf(run)}
          </FocusKeeper>
        )}
      </Async>
    </>
  );
}
