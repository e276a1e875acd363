'use client';

import type { Dispute } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { DetailColumns } from '@/components/staff/dashboard/detail-columns';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { Async } from '@/components/ui/async';
import { FocusKeeper } from '@/components/ui/focus-keeper';
import { BackLink, PageHeader } from '@/components/ui/page-header';
import { useApi } from '@/lib/api/use-api';
import { ChangesNotice } from './changes-notice';
import { DisputeBadges } from './dispute-badges';
import { DisputeCallout } from './dispute-callout';
import { DisputeFacts } from './dispute-facts';
import { EvidenceFiles } from './evidence-files';
import { EvidenceForm, EvidenceRecord } from './evidence-panel';
import { type ShowDispute, useDisputeDraft } from './use-dispute-draft';

export function DisputeDetail(): ReactNode {
  const t = useTranslations('disputes');
  const { area, route } = useStaff();
  const params = { disputeId: useParams<{ id: string }>().id };
  const loaded = useApi(...route('GET /admin/disputes/:disputeId', { params }));

  async function show(request: Promise<Dispute>): Promise<Dispute> {
    const dispute = await request;
    await loaded.mutate(dispute, { revalidate: false });
    return dispute;
  }

  return (
    <>
      <BackLink href={`/${area}/disputes`}>{t('all')}</BackLink>
      <Async of={loaded}>
        {(dispute) => <DisputeView key={dispute.id} dispute={dispute} show={show} />}
      </Async>
    </>
  );
}

function DisputeView({ dispute, show }: { dispute: Dispute; show: ShowDispute }): ReactNode {
  const t = useTranslations('disputes');
  const { kind, status, orderNumber, reason, parts: sellerOrders, submittedAt } = dispute;
  const draft = useDisputeDraft(dispute, show);

  return (
    <FocusKeeper state={status}>
      <PageHeader
        title={t('onOrder', { kind, orderNumber })}
        badge={<DisputeBadges dispute={dispute} />}
        description={reason}
      />
      <DisputeCallout dispute={dispute} draft={draft} show={show} />
      <ChangesNotice dispute={dispute} draft={draft} />
      <DetailColumns aside={<DisputeFacts dispute={dispute} />}>
        {sellerOrders.map((sellerOrder) => {
          const title =
            sellerOrders.length > 1
              ? t('evidence.titleOfShop', { shop: sellerOrder.shop.name })
              : t('evidence.title');
          return status === 'needs_response' ? (
            <EvidenceForm
              key={sellerOrder.sellerOrderId}
              title={title}
              sellerOrder={sellerOrder}
              draft={draft}
            />
          ) : (
            <EvidenceRecord
              key={sellerOrder.sellerOrderId}
              title={title}
              sellerOrder={sellerOrder}
              isSent={Boolean(submittedAt)}
            />
          );
        })}
        <EvidenceFiles dispute={dispute} draft={draft} show={show} />
      </DetailColumns>
    </FocusKeeper>
  );
}
