import type { ImportSummary } from '@markethall/shared';
import type { StatusLook, Tone } from '@/components/ui/tone';
import type { Words } from '@/lib/i18n/words';

const STATUS_TONES: Record<ImportSummary['status'], Tone> = {
  waiting: 'neutral',
  running: 'info',
  done: 'good',
  failed: 'bad',
};

export function statusLook({ status }: ImportSummary, t: Words<'imports'>): StatusLook {
  return { label: t(`statuses.${status}`), tone: STATUS_TONES[status] };
}

/** Such as "12 new, 3 updated, 1 row skipped". */
export function outcomeText({ products, rows }: ImportSummary, t: Words<'imports'>): string {
  const counts = { ...products, skipped: rows.skipped };
  return (['created', 'updated', 'unchanged', 'skipped'] as const)
    .filter((outcome) => counts[outcome] > 0)
    .map((outcome) => t(`outcomes.${outcome}`, { count: counts[outcome] }))
    .join(', ');
}
