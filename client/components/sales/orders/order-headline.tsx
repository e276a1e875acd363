import type { Order } from '@markethall/shared';
import { clsx } from 'clsx';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TONES } from '@/components/ui/tone';
import { confirmingHeadline, orderHeadline, unsentRefundHeadline } from './headline';
import { ORDER_STATUSES } from './order-statuses';

export function OrderHeadline({
  order,
  isConfirming,
  hasUnsentRefund,
}: {
  order: Order;
  isConfirming: boolean;
  hasUnsentRefund?: boolean;
}): ReactNode {
  const t = useTranslations('orders.headline');
  const locale = useLocale();
  const isRefundNext = hasUnsentRefund && order.status === 'paid';
  const settled = isRefundNext ? unsentRefundHeadline(t) : orderHeadline(order, t, locale);
  const headline = isConfirming ? confirmingHeadline(t) : settled;
  const { icon: Icon, title, text, tone = ORDER_STATUSES[order.status].tone } = headline;
  return (
    <div aria-live="polite" className="flex flex-col items-center text-center">
      <div className={clsx('grid size-16 place-items-center rounded-full', TONES[tone])}>
        <Icon className={clsx('size-7', isConfirming && 'animate-spin')} />
      </div>
      <h1 className="mt-5 text-3xl font-semibold tracking-[-0.03em] text-balance">{title}</h1>
      <p className="mt-2 max-w-md text-balance text-muted">{text}</p>
    </div>
  );
}
