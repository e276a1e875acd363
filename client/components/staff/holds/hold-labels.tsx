import type { Freeze, Hold } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { dateTag } from '@/components/ui/date-tag';
import { Notice } from '@/components/ui/notice';
import { useFormat } from '@/lib/i18n/format';
import { badgeOf, HOLD_TONES, stageOf } from './hold-stage';

export function HoldBadge({ hold }: { hold: Hold }): ReactNode {
  const t = useTranslations('holds.statuses');
  const name = badgeOf(hold);
  return <Badge label={t(name)} tone={HOLD_TONES[name]} />;
}

/** When a hold is due, or what it is waiting for, in a few words. */
export function HoldTiming({ hold }: { hold: Hold }): ReactNode {
  const t = useTranslations('holds.timing');
  const { name, date } = stageOf(hold);
  return date === null ? t(name) : t.rich(name, dateTag(date));
}

/** A line for a table's row, shown only while the seller order's funds are held. */
export function HeldLine({
  holds,
  id,
}: {
  holds: Hold[] | undefined;
  id: string | null;
}): ReactNode {
  const t = useTranslations('holds');
  const format = useFormat();
  const hold = holds?.find(({ sellerOrderId }) => sellerOrderId === id);
  if (hold?.status !== 'held') return null;
  return (
    <p className="text-[13px] text-muted">
      {t('amountHeld', { amount: format.money(hold.amount, hold.currency) })} ·{' '}
      <HoldTiming hold={hold} />
    </p>
  );
}

export function FreezeNotice({ of, freeze }: { of: 'order' | 'shop'; freeze: Freeze }): ReactNode {
  const t = useTranslations('holds.frozen');
  return (
    <Notice tone="warn">
      {t.rich(of, dateTag(freeze.createdAt))}
      {freeze.reason && <p className="mt-1">{t('reason', { reason: freeze.reason })}</p>}
    </Notice>
  );
}
