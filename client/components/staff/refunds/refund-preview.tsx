import type { Burden, NewRefund, TeamOrder } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import useSWR from 'swr';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { HeldRefundNotice } from '@/components/staff/holds/hold-panel';
import { Notice } from '@/components/ui/notice';
import { Skeleton } from '@/components/ui/states';
import { callApi } from '@/lib/api/browser';
import { fieldMessageOf } from '@/lib/api/field-message';
import type { Loaded } from '@/lib/api/use-api';
import { ClawbackBreakdown } from './clawback-breakdown';

interface RefundPreviewProps {
  order: TeamOrder;
  /** Null while nothing is chosen. */
  refund: NewRefund | null;
}

/** Shows how the refund would be split, as calculated by the server. */
export function RefundPreview({ order, refund }: RefundPreviewProps): ReactNode {
  const t = useTranslations('refunds.preview');
  const { area, route } = useStaff();
  const params = { sellerOrderId: order.id };
  const request =
    refund && route('POST /admin/orders/:sellerOrderId/refunds/preview', { params, body: refund });
  const { data, error, isLoading }: Loaded<Burden> = useSWR(request, (asked) => callApi(...asked), {
    keepPreviousData: true,
  });

  function content(): ReactNode {
    if (!refund) return <p className="text-muted">{t('choose')}</p>;
    if (error) return <p className="text-muted">{fieldMessageOf(error)}</p>;
    if (!data) return <Skeleton className="h-24" />;
    return <ClawbackBreakdown clawback={data} totalLabel={t('total')} />;
  }

  return (
    <>
      <div
        role="group"
        aria-label={t('label')}
        aria-live="polite"
        aria-busy={isLoading}
        className="rounded-xl bg-sunken p-4 text-sm [&_div]:border-line-strong"
      >
        {content()}
      </div>
      <HeldRefundNotice order={order} />
      {order.payment.flow === 'offline' && <Notice tone="warn">{t(`paidOffline.${area}`)}</Notice>}
    </>
  );
}
