import type { Page } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { useApi } from '@/lib/api/use-api';
import { FailingTransfers } from './failing-transfers';
import { useRunWords } from './reconciliation/run-words';

const COUNTED = 20;

/** What waits for the owner. It takes no room when nothing does. */
export function NeedsAttention(): ReactNode {
  const t = useTranslations('admin.attention');
  const disputes = useApi('GET /admin/disputes', {
    query: { status: 'needs_response', limit: COUNTED },
  });
  const returns = useApi('GET /admin/returns', { query: { status: 'escalated', limit: COUNTED } });

  return (
    <div className="space-y-2 empty:hidden">
      <Waiting page={disputes.data} what="disputes">
        <Link href="/admin/disputes?status=needs_response">{t('seeDisputes')}</Link>
      </Waiting>
      <Waiting page={returns.data} what="returns">
        <Link href="/admin/returns?status=escalated">{t('seeReturns')}</Link>
      </Waiting>
      <LastRun />
      <FailingTransfers />
    </div>
  );
}

interface WaitingProps {
  page: Page<unknown> | undefined;
  what: 'disputes' | 'returns';
  children: ReactNode;
}

function Waiting({ page, what, children }: WaitingProps): ReactNode {
  const t = useTranslations('admin.attention');
  if (!page?.data.length) return null;
  return (
    <Notice tone="warn">
      {t(page.nextCursor ? `${what}MoreThan` : what, { count: page.data.length })} {children}
    </Notice>
  );
}

function LastRun(): ReactNode {
  const { differencesText } = useRunWords();
  const t = useTranslations('admin.attention');
  // Two, as the newest may still be running.
  const runs = useApi('GET /admin/reconciliations', { query: { limit: 2 } }).data;
  const run = runs?.data.find(({ status }) => status !== 'running');
  if (!run || (run.status === 'done' && run.differences.length === 0)) return null;

  return (
    <Notice tone="warn">
      {run.status === 'failed'
        ? t('runFailed')
        : t('runDiffers', { differences: differencesText(run) })}{' '}
      <Link href="/admin/reconciliation">{t('seeResult')}</Link>
    </Notice>
  );
}
