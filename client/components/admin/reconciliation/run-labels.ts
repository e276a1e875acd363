import type { Reconciliation } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { BadgeProps } from '@/components/ui/tone';

const DAY_MS = 86_400_000;

/** A run stores at most this many differences. */
const MAX_DIFFERENCES = 1000;

export interface RunLabels {
  differencesText: (run: Reconciliation) => string;
  runBadge: (run: Reconciliation) => BadgeProps;
  scopeText: (run: Reconciliation) => string;
}

export function useRunLabels(): RunLabels {
  const t = useTranslations('admin.reconciliation.run');

  function differencesText({ differences: { length } }: Reconciliation): string {
    return t(length >= MAX_DIFFERENCES ? 'differencesOrMore' : 'differences', { count: length });
  }

  function runBadge(run: Reconciliation): BadgeProps {
    if (run.status === 'running') return { label: t('running'), tone: 'info' };
    if (run.status === 'failed') return { label: t('failed'), tone: 'bad' };
    if (run.differences.length > 0) return { label: differencesText(run), tone: 'warn' };
    return { label: t('agrees'), tone: 'good' };
  }

  function scopeText({ since, startedAt }: Reconciliation): string {
    if (!since) return t('everything');
    const days = Math.round((Date.parse(startedAt) - Date.parse(since)) / DAY_MS);
    return t('lastDays', { days });
  }

  return { differencesText, runBadge, scopeText };
}
