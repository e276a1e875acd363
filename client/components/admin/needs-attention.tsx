import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { WaitingConversations } from '@/components/conversations/waiting-conversations';
import { ToDo } from '@/components/dashboard/to-do';
import { WaitingDisputes } from '@/components/disputes/waiting-disputes';
import { WaitingModeration } from '@/components/moderation/waiting-moderation';
import { WaitingReturns } from '@/components/returns/waiting-returns';
import { WaitingJobs } from '@/components/system/waiting-jobs';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { useApi } from '@/lib/api/use-api';
import { FailingTransfers } from './failing-transfers';
import { useRunWords } from './reconciliation/run-words';

export function NeedsAttention(): ReactNode {
  return (
    <ToDo>
      <WaitingDisputes />
      <WaitingReturns />
      <WaitingJobs />
      <WaitingModeration />
      <WaitingConversations />
      <LastRun />
      <FailingTransfers />
    </ToDo>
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
