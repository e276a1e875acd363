import type { ImportSummary } from '@markethall/shared';
import type { BadgeProps, Tone } from '@/components/ui/tone';
import type { Translator } from '@/lib/i18n/translator';

const STATUS_TONES: Record<ImportSummary['status'], Tone> = {
  waiting: 'neutral',
  running: 'info',
  done: 'good',
  failed: 'bad',
};

export function statusBadge({ status }: ImportSummary, t: Translator<'imports'>): BadgeProps {
  return { label: t(`statuses.${status}`), tone: STATUS_TONES[status] };
}

/** Such as "12 new, 3 updated, 1 row skipped". */
export function resultSummary({ products, rows }: ImportSummary, t: Translator<'imports'>): string {
  const counts = { ...products, skipped: rows.skipped };
  return (['created', 'updated', 'unchanged', 'skipped'] as const)
    .filter((kind) => counts[kind] > 0)
    .map((kind) => t(`results.${kind}`, { count: counts[kind] }))
    .join(', ');
}
