import type { Reconciliation } from '@markethall/shared';
import { clsx } from 'clsx';
import { CircleAlert, CircleCheck, LoaderCircle, type LucideIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { LocalTime } from '@/components/ui/local-time';
import { TONES } from '@/components/ui/tone';
import { useFormat } from '@/lib/i18n/format';
import { DifferenceList } from './difference-list';
import { useRunLabels } from './run-labels';

function useRunHeadline(run: Reconciliation): [LucideIcon, string] {
  const t = useTranslations('admin.reconciliation.result');
  const { differencesText } = useRunLabels();
  if (run.status === 'running') return [LoaderCircle, t('running')];
  if (run.status === 'failed') return [CircleAlert, t('failed')];
  if (run.differences.length > 0)
    return [CircleAlert, t('differs', { differences: differencesText(run) })];
  return [CircleCheck, t(run.explained.length > 0 ? 'allExplained' : 'agrees')];
}

export function RunResult({ run }: { run: Reconciliation }): ReactNode {
  const t = useTranslations('admin.reconciliation.result');
  const format = useFormat();
  const { runBadge, scopeText } = useRunLabels();
  const [Icon, title] = useRunHeadline(run);
  const figures = [
    { label: t('checked'), value: run.checked, note: t('checkedNote') },
    { label: t('repaired'), value: run.repaired, note: t('repairedNote') },
    { label: t('differences'), value: run.differences.length, note: t('differencesNote') },
  ];

  return (
    <>
      <Card>
        <div className="flex items-center gap-4 p-4 sm:p-6">
          <span
            className={clsx(
              'grid size-12 shrink-0 place-items-center rounded-full',
              TONES[runBadge(run).tone],
            )}
          >
            <Icon className={clsx('size-6', run.status === 'running' && 'animate-spin')} />
          </span>
          <div className="min-w-0">
            <h2 aria-live="polite" className="text-lg font-semibold tracking-tight">
              {title}
            </h2>
            <p className="text-sm text-muted">
              {scopeText(run)} · <LocalTime value={run.startedAt} withTime />
            </p>
            {run.failure && <p className="mt-1 text-sm text-bad">{run.failure}</p>}
          </div>
        </div>
        <div className="grid grid-cols-3 divide-x border-t">
          {figures.map(({ label, value, note }) => (
            <div
              key={label}
              role="group"
              aria-label={label}
              className="px-2.5 py-4 first:pl-4 sm:px-6 sm:first:pl-6"
            >
              <p className="text-[13px] font-medium text-muted">{label}</p>
              <p className="mt-1 text-lg font-semibold tracking-tight tabular-nums sm:text-2xl">
                {format.number(value)}
              </p>
              <p className="mt-1 text-xs text-muted">{note}</p>
            </div>
          ))}
        </div>
      </Card>
      <DifferenceList key={run.id} run={run} list="differences" />
      <DifferenceList key={`${run.id}-explained`} run={run} list="explained" />
    </>
  );
}
