'use client';

import type { Transfer } from '@markethall/shared';
import { CircleCheck, RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { FocusKeeper } from '@/components/dashboard/focus-keeper';
import { NoTransfers, TransferTable } from '@/components/transfers/transfer-table';
import { ActionButton } from '@/components/ui/action-button';
import { Panel } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import { usePagedList } from '@/lib/api/use-paged-list';

export function AllTransfers(): ReactNode {
  const owed = usePagedList('GET /admin/transfers', { query: { status: 'owed' } });
  const sent = usePagedList('GET /admin/transfers', { query: { status: 'sent' } });
  const toast = useToast();

  async function retry({ id, kind, shop }: Transfer): Promise<void> {
    const params = { transferId: id };
    const { status } = await callApi('POST /admin/transfers/:transferId/retry', { params });
    await Promise.all([owed.page.mutate(), sent.page.mutate()]);
    if (status === 'sent')
      toast(
        kind === 'reversal'
          ? `The money is back from ${shop.name}.`
          : `The transfer to ${shop.name} is sent.`,
      );
    else toast('It could not be sent yet, and is still owed.', 'bad');
  }

  const retryButton = (transfer: Transfer): ReactNode => (
    <ActionButton variant="secondary" size="sm" action={() => retry(transfer)}>
      <RotateCw /> Retry now
    </ActionButton>
  );

  const nothingOwed = (
    <p className="flex items-center gap-2.5 px-4 py-5 text-sm sm:px-6">
      <CircleCheck className="size-5 text-good" /> Every transfer has been sent.
    </p>
  );

  return (
    <FocusKeeper state={owed.page.data?.data.length}>
      <PageHeader
        title="Transfers"
        description="What the marketplace sends on to sellers, and what it takes back after a refund or dispute."
      />
      <Panel
        title="Owed"
        description="One that Stripe refuses is tried again by itself, and is never sent twice."
        flush
      >
        <Paged list={owed} empty={nothingOwed}>
          {(rows) => (
            <TransferTable area="admin" label="Owed" transfers={rows} action={retryButton} />
          )}
        </Paged>
      </Panel>
      <Panel title="Sent" flush>
        <Paged list={sent} empty={<NoTransfers />}>
          {(rows) => <TransferTable area="admin" label="Sent" transfers={rows} />}
        </Paged>
      </Panel>
    </FocusKeeper>
  );
}
