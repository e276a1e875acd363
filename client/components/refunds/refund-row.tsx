import type { BuyerRefund, OrderPart, Refund } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import { clsx } from 'clsx';
import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { LocalTime } from '@/components/ui/local-time';
import { TONES } from '@/components/ui/tone';
import { REFUND_REASONS, REFUND_STATUSES, refundedThings } from './refund-words';

interface RowProps<Of> {
  refund: Of;
  part: OrderPart;
}

function RefundRow({
  refund,
  part,
  children,
}: RowProps<BuyerRefund> & { children: ReactNode }): ReactNode {
  const look = REFUND_STATUSES[refund.status];
  const things = refundedThings(refund, part.items);
  return (
    <li className="flex gap-3 text-sm">
      <span
        className={clsx('grid size-10 shrink-0 place-items-center rounded-full', TONES[look.tone])}
      >
        <Undo2 className="size-[18px]" />
      </span>
      <div className="min-w-0 flex-1 space-y-0.5">
        <div className="flex flex-wrap items-center justify-between gap-x-3 gap-y-1">
          <p className="font-medium tabular-nums">
            Refund of {formatMoney(refund.amount, refund.currency)}
          </p>
          <Badge {...look} />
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

const FOR_BUYER: Record<BuyerRefund['status'], string> = {
  pending: 'It is on its way to your bank.',
  succeeded: 'It goes back the way you paid, and can take 5 to 10 days to show.',
  failed: 'It did not reach you. Ask the shop to send it again.',
};

export function BuyerRefundRow({ refund, part }: RowProps<BuyerRefund>): ReactNode {
  return (
    <RefundRow refund={refund} part={part}>
      <p className="text-[13px] text-muted">
        {part.payment.method === 'stripe'
          ? FOR_BUYER[refund.status]
          : 'The shop pays this back to you itself.'}
      </p>
    </RefundRow>
  );
}

const MADE_BY: Record<Refund['madeBy'], string> = {
  seller: 'Made by the shop',
  owner: 'Made by the marketplace',
  buyer: 'Made by the buyer',
  stripe: 'Made in Stripe’s dashboard',
};

export function StaffRefundRow({ refund, part }: RowProps<Refund>): ReactNode {
  const { status, reason, madeBy, restock, note, failure } = refund;
  const facts = [
    REFUND_REASONS[reason],
    MADE_BY[madeBy],
    restock && status !== 'failed' && 'Restocked',
  ];
  return (
    <RefundRow refund={refund} part={part}>
      <p className="text-[13px] text-muted">{facts.filter(Boolean).join(' · ')}</p>
      {status === 'pending' && (
        <p className="text-[13px] text-info">The bank has not confirmed it yet.</p>
      )}
      {status === 'failed' && (
        <p className="text-[13px] text-bad">{failure} The buyer did not get this money.</p>
      )}
      {note && <p className="mt-2 rounded-lg bg-sunken px-3 py-2 whitespace-pre-line">{note}</p>}
    </RefundRow>
  );
}
