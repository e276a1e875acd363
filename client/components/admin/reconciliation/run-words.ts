import type { Reconciliation } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { StatusLook } from '@/components/ui/tone';

const DAY_MS = 86_400_000;

/** A run stores at most this many differences. */
const MOST_DIFFERENCES = 1000;

export interface RunWords {
  differencesText: (run: Reconciliation) => string;
  runLook: (run: Reconciliation) => StatusLook;
  scopeText: (run: Reconciliation) => string;
}

export function useRunWords(): RunWords {
  const t = useTranslations('admin.reconciliation.run');

  function differencesText({ differences: { length } }: Reconciliation): string {
    return t(length >= MOST_DIFFERENCES ? 'differencesOrMore' : 'differences', { count: length });
  }

  function runLook(run: Reconciliation): StatusLook {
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

  return { differencesText, runLook, scopeText };
}
