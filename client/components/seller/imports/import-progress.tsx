import type { Import } from '@markethall/shared';
import type { ReactNode } from 'react';
import { Meter } from '@/components/dashboard/meter';
import { Card } from '@/components/ui/card';
import { count } from '@/lib/words';
import { picturesLeft } from './progress';

export function RowProgress({ run }: { run: Import }): ReactNode {
  const { done, total } = run.rows;
  return (
    <Progress
      title={total === null ? 'Reading the file' : 'Importing products'}
      figure={total === null ? '' : `${done.toLocaleString('en-US')} of ${count(total, 'row')}`}
      share={total ? done / total : null}
      note="You can leave this page. The import goes on without it."
    />
  );
}

export function PictureProgress({ run }: { run: Import }): ReactNode {
  const { total, fetched, failed } = run.pictures;
  if (total === 0) return null;

  const isAtWork = run.status === 'running' || picturesLeft(run) > 0;
  const failures =
    failed > 0 ? `${count(failed, 'picture')} could not be fetched; the warnings say why.` : '';
  return (
    <Progress
      title={isAtWork ? 'Fetching pictures' : 'Pictures'}
      figure={`${fetched.toLocaleString('en-US')} of ${total.toLocaleString('en-US')} fetched`}
      share={(isAtWork ? fetched + failed : fetched) / total}
      note={
        isAtWork
          ? `They join their products in the background, so you need not wait. ${failures}`
          : failures
      }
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
        {/* It changes too often to be read out. */}
        <p aria-live="off" className="text-sm text-muted tabular-nums">
          {figure}
        </p>
      </div>
      <Meter label={title} share={share} />
      {note && <p className="text-[13px] text-muted">{note}</p>}
    </Card>
  );
}
