'use client';

import type { Transfer } from '@markethall/shared';
import { CircleCheck, RotateCw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { NoTransfers, TransferTable } from '@/components/staff/ledger/transfer-table';
import { ActionButton } from '@/components/ui/action-button';
import { Panel } from '@/components/ui/card';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { useToast } from '@/components/ui/toast';
import { callApi } from '@/lib/api/browser';
import { usePagedList } from '@/lib/api/use-paged-list';

export function AllTransfers(): ReactNode {
  const t = useTranslations('admin.transfers');
  const owed = usePagedList('GET /admin/transfers', { query: { status: 'owed' } });
  const sent = usePagedList('GET /admin/transfers', { query: { status: 'sent' } });
  const toast = useToast();

  async function retry({ id, kind, shop }: Transfer): Promise<void> {
    const params = { transferId: id };
    const { status } = await callApi('POST /admin/transfers/:transferId/retry', { params });
    await Promise.all([owed.page.mutate(), sent.page.mutate()]);
    if (status === 'sent')
      toast(t(kind === 'reversal' ? 'reversedFrom' : 'sentTo', { shop: shop.name }));
    else toast(t('stillOwed'), 'bad');
  }

  const retryButton = (transfer: Transfer): ReactNode => (
    <ActionButton variant="secondary" size="sm" action={() => retry(transfer)}>
      <RotateCw /> {t('retry')}
    </ActionButton>
  );

  const nothingOwed = (
    <p className="flex items-center gap-2.5 px-4 py-5 text-sm sm:px-6">
      <CircleCheck className="size-5 text-good" /> {t('nothingOwed')}
    </p>
  );

  return (
    <FocusKeeper state={owed.page.data?.data.length}>
      <PageHeader title={t('title')} description={t('description')} />
      <Panel title={t('owed')} description={t('owedDescription')} flush>
        <Paged list={owed} empty={nothingOwed}>
          {(rows) => (
            <TransferTable area="admin" label={t('owed')} transfers={rows} action={retryButton} />
          )}
        </Paged>
      </Panel>
      <Panel title={t('sent')} flush>
        <Paged list={sent} empty={<NoTransfers />}>
          {(rows) => <TransferTable area="admin" label={t('sent')} transfers={rows} />}
        </Paged>
      </Panel>
    </FocusKeeper>
  );
}
