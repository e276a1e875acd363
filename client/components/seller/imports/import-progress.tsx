import type { Import } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ProgressMeter } from '@/components/staff/dashboard/progress-meter';
import { Card } from '@/components/ui/card';
import { imagesLeft } from './progress';

export function RowProgress({ run }: { run: Import }): ReactNode {
  const t = useTranslations('imports.progress');
  const { done, total } = run.rows;
  return (
    <Progress
      title={total === null ? t('reading') : t('importing')}
      figure={total === null ? '' : t('rows', { done, total })}
      share={total ? done / total : null}
      note={t('mayLeave')}
    />
  );
}

export function ImageProgress({ run }: { run: Import }): ReactNode {
  const t = useTranslations('imports.progress');
  const { total, fetched, failed } = run.pictures;
  if (total === 0) return null;

  const isActive = run.status === 'running' || imagesLeft(run) > 0;
  const failures = failed > 0 ? t('failed', { count: failed }) : '';
  return (
    <Progress
      title={isActive ? t('fetching') : t('images')}
      figure={t('fetched', { fetched, total })}
      share={(isActive ? fetched + failed : fetched) / total}
      note={isActive ? `${t('inBackground')} ${failures}` : failures}
    />
  );
}

interface ProgressProps {
  title: string;
  figure: string;
  share: number | null;
  note: string;
}

function Progress({ title, figure, share, note }: ProgressProps): ReactNode {
  return (
    <Card className="space-y-3 p-4 sm:px-6 sm:py-5">
      <div className="flex flex-wrap items-baseline justify-between gap-x-4">
        <h2 className="font-semibold tracking-tight">{title}</h2>
        {/* This changes too often for screen readers to announce. */}
        <p aria-live="off" className="text-sm text-muted tabular-nums">
          {figure}
        </p>
      </div>
      <ProgressMeter label={title} share={share} />
      {note && <p className="text-[13px] text-muted">{note}</p>}
    </Card>
  );
}
