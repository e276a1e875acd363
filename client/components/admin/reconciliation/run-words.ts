import type { Reconciliation } from '@markethall/shared';
import type { StatusLook } from '@/components/ui/tone';
import { count } from '@/lib/words';

const DAY_MS = 86_400_000;

/** A run keeps no more than this. */
const MOST_DIFFERENCES = 1000;

export function differencesText({ differences: { length } }: Reconciliation): string {
  return count(length, 'difference') + (length >= MOST_DIFFERENCES ? ' or more' : '');
}

export function runLook(run: Reconciliation): StatusLook {
  if (run.status === 'running') return { label: 'Running', tone: 'info' };
  if (run.status === 'failed') return { label: 'Did not finish', tone: 'bad' };
  if (run.differences.length > 0) return { label: differencesText(run), tone: 'warn' };
  return { label: 'Agrees', tone: 'good' };
}

export function scopeText({ since, startedAt }: Reconciliation): string {
  if (!since) return 'Everything';
  const days = Math.round((Date.parse(startedAt) - Date.parse(since)) / DAY_MS);
  return `The last ${count(days, 'day')}`;
}
