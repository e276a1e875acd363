import type { BuyerRefund, OrderPart, TeamRefund } from '@markethall/shared';
import { clsx } from 'clsx';
import { Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { LocalTime } from '@/components/ui/local-time';
import { TONES } from '@/components/ui/tone';
import { useFormat } from '@/lib/i18n/format';
import { isUnsent, REFUND_REASONS, REFUND_TONES, refundedThings } from './refund-labels';

interface RowProps<Of> {
  refund: Of;
  sellerOrder: OrderPart;
}

function RefundRow({
  refund,
  sellerOrder,
  children,
}: RowProps<BuyerRefund> & { children: ReactNode }): ReactNode {
  const t = useTranslations('refunds');
  const format = useFormat();
  const tone = REFUND_TONES[refund.status];
  const things = refundedThings(refund, sellerOrder.items, t);
  return (
    <li className="flex gap-3 text-sm">
      <span className={clsx('grid size-10 shrink-0 place-items-center rounded-full', TONES[tone])}>
        <Undo2 className="size-[18px]" />
      </span>
      <div className="min-w-0 flex-1 space-y-0.5">
        <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-1">
          <p className="font-medium tabular-nums">
            {t('row.title', { amount: format.money(refund.amount, refund.currency) })}
          </p>
          <Badge label={t(`statuses.${refund.status}`)} tone={tone} />
        </div>
        <p className="text-[13px] text-muted">
          <LocalTime value={refund.createdAt} withTime />
          {things && ` · ${things}`}
        </p>
        {children}
      </div>
    </li>
  );
}

export function BuyerRefundRow({ refund, sellerOrder }: RowProps<BuyerRefund>): ReactNode {
  const t = useTranslations('refunds');
  return (
    <RefundRow refund={refund} sellerOrder={sellerOrder}>
      <p className="text-[13px] text-muted">
        {sellerOrder.payment.flow !== 'offline'
          ? t(`row.forBuyer.${isUnsent(refund) ? 'unsent' : refund.status}`)
          : t('row.paidOffline')}
      </p>
    </RefundRow>
  );
}

export function StaffRefundRow({ refund, sellerOrder }: RowProps<TeamRefund>): ReactNode {
  const t = useTranslations('refunds');
  const { status, pendingReason, reason, madeBy, restock, note, failure } = refund;
  const facts = [
    t(REFUND_REASONS[reason]),
    t(`row.madeBy.${madeBy}`),
    restock && status !== 'failed' && t('row.restocked'),
  ];
  return (
    <RefundRow refund={refund} sellerOrder={sellerOrder}>
      <p className="text-[13px] text-muted">{facts.filter(Boolean).join(' · ')}</p>
      {pendingReason === 'processing' && (
        <p className="text-[13px] text-info">{t('row.unconfirmed')}</p>
      )}
      {pendingReason === 'sending' && <p className="text-[13px] text-info">{t('row.sending')}</p>}
      {pendingReason === 'insufficient_funds' && (
        <p className="text-[13px] text-warn">{t(`row.needsFunds.${sellerOrder.payment.payee}`)}</p>
      )}
      {status === 'failed' && (
        <p className="text-[13px] text-bad">
          {failure} {t('row.notReceived')}
        </p>
      )}
      {note && <p className="mt-2 rounded-lg bg-sunken px-3 py-2 whitespace-pre-line">{note}</p>}
    </RefundRow>
  );
}
