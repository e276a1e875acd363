import type { Return } from '@markethall/shared';
import type { Area } from '@/components/staff/dashboard/use-staff';
import type { Format } from '@/lib/i18n/format';
import type { Translator } from '@/lib/i18n/translator';

type Advice = [title: string, text: string];

/** A heading and a sentence that describe a return's status. */
export function adviceFor(
  { status, refund }: Return,
  area: Area,
  t: Translator<'returns'>,
  format: Format,
): Advice {
  if (refund) {
    const key = `advice.refund.${refund.status}` as const;
    const values = { amount: format.money(refund.amount, refund.currency) };
    return [t(`${key}.title`, values), t(`${key}.text`, values)];
  }
  const isOver = status === 'refunded' || status === 'closed' || status === 'withdrawn';
  const key = isOver ? (`advice.over.${status}` as const) : (`advice.${area}.${status}` as const);
  return [t(`${key}.title`), t(`${key}.text`)];
}
