import type { DisputeStatus } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { BadgeProps } from '@/components/ui/tone';
import type { Translator } from '@/lib/i18n/translator';

export function useDisputeStatuses(): Record<DisputeStatus, BadgeProps> {
  const t = useTranslations('disputes.statuses');
  return {
    needs_response: { label: t('needsResponse'), tone: 'warn' },
    under_review: { label: t('underReview'), tone: 'info' },
    won: { label: t('won'), tone: 'good' },
    lost: { label: t('lost'), tone: 'bad' },
    closed: { label: t('closed'), tone: 'neutral' },
  };
}

const HOUR_MS = 3_600_000;
const URGENT_HOURS = 72;

/** The time left to respond, rounded down so that it is never overstated. */
export function timeLeft(
  dueBy: string,
  now: number,
  t: Translator<'disputes.timeLeft'>,
): BadgeProps {
  const hours = Math.floor((Date.parse(dueBy) - now) / HOUR_MS);
  if (hours < 0) return { label: t('overdue'), tone: 'bad' };
  if (hours === 0) return { label: t('underAnHour'), tone: 'bad' };
  const label = hours < 48 ? t('hours', { hours }) : t('days', { days: Math.floor(hours / 24) });
  return { label, tone: hours < URGENT_HOURS ? 'bad' : 'warn' };
}
