import type { Return } from '@markethall/shared';
import { settledByOf } from '@/components/sales/returns/return-labels';
import type { Area } from '@/components/staff/dashboard/use-staff';
import type { Format } from '@/lib/i18n/format';
import type { Translator } from '@/lib/i18n/translator';

type Advice = [title: string, text: string];

/** A heading and a sentence that describe a return's status. */
export function adviceFor(
  of: Return,
  area: Area,
  t: Translator<'returns'>,
  format: Format,
): Advice {
  const { status, refund, needsItemsBack, history } = of;
  if (refund) {
    const key = `advice.refund.${refund.status}` as const;
    const values = { amount: format.money(refund.amount, refund.currency) };
    return [t(`${key}.title`, values), t(`${key}.text`, values)];
  }
  const settledBy = settledByOf(of);
  if (settledBy) return [t('advice.settled.title'), t(`advice.settled.${settledBy}`)];

  if (!needsItemsBack && status === 'requested' && area === 'seller')
    return [t('advice.seller.requested.title'), t('advice.nothingToSend.requested')];
  if (status === 'approved') {
    const key = needsItemsBack ? (`advice.${area}.approved` as const) : 'advice.nothingToSend';
    const isFinal = area === 'seller' && history.at(-1)?.by === 'owner';
    return [
      t(`${key}.title`),
      [isFinal && t('advice.final'), t(`${key}.text`)].filter(Boolean).join(' '),
    ];
  }
  const isOver = status === 'refunded' || status === 'closed' || status === 'withdrawn';
  const key = isOver ? (`advice.over.${status}` as const) : (`advice.${area}.${status}` as const);
  return [t(`${key}.title`), t(`${key}.text`)];
}
