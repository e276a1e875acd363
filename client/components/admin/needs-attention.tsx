import type { Page } from '@markethall/shared';
import type { ReactNode } from 'react';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { useApi } from '@/lib/api/use-api';
import { count } from '@/lib/words';
import { FailingTransfers } from './failing-transfers';
import { differencesText } from './reconciliation/run-words';

const COUNTED = 20;

/** What waits for the owner. It takes no room when nothing does. */
export function NeedsAttention(): ReactNode {
  const disputes = useApi('GET /admin/disputes', {
    query: { status: 'needs_response', limit: COUNTED },
  });
  const returns = useApi('GET /admin/returns', { query: { status: 'escalated', limit: COUNTED } });

  return (
    <div className="space-y-2 empty:hidden">
      <Waiting page={disputes.data} noun="dispute" what="an answer">
        <Link href="/admin/disputes?status=needs_response">See disputes</Link>
      </Waiting>
      <Waiting page={returns.data} noun="return" what="you to settle a disagreement">
        <Link href="/admin/returns?status=escalated">See returns</Link>
      </Waiting>
      <LastRun />
      <FailingTransfers />
    </div>
  );
}

interface WaitingProps {
  page: Page<unknown> | undefined;
  noun: string;
  what: string;
  children: ReactNode;
}

function Waiting({ page, noun, what, children }: WaitingProps): ReactNode {
  if (!page?.data.length) return null;
  const { length } = page.data;
  return (
    <Notice tone="warn">
      {page.nextCursor && 'More than '}
      {count(length, noun)} {length === 1 ? 'needs' : 'need'} {what}. {children}
    </Notice>
  );
}

function LastRun(): ReactNode {
  // Two, as the newest may still be running.
  const runs = useApi('GET /admin/reconciliations', { query: { limit: 2 } }).data;
  const run = runs?.data.find(({ status }) => status !== 'running');
  if (!run || (run.status === 'done' && run.differences.length === 0)) return null;

  return (
    <Notice tone="warn">
      The last reconciliation{' '}
      {run.status === 'failed' ? 'did not finish' : `found ${differencesText(run)} with Stripe`}.{' '}
      <Link href="/admin/reconciliation">See the result</Link>
    </Notice>
  );
}
