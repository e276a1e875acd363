import { clsx } from 'clsx';
import { CircleCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Notice } from '@/components/ui/notice';
import { Skeleton } from '@/components/ui/states';
import { TONES } from '@/components/ui/tone';
import { DashboardSection } from './dashboard-section';
import { WAITING_ROW } from './waiting-card';
import { WatchRequests } from './watch-requests';

interface ToDoProps {
  /**
   * Hides the "nothing to do" message when the page shows other tasks, such as onboarding steps.
   */
  hideWhenEmpty?: boolean;
  children: ReactNode;
}

/**
 * Each child renders its pending tasks, or nothing. The "nothing to do" message appears only after
 * all their requests have finished.
 */
export function ToDo({ hideWhenEmpty, children }: ToDoProps): ReactNode {
  const t = useTranslations('reports.toDo');
  return (
    <DashboardSection
      title={t('title')}
      className={clsx(hideWhenEmpty && 'has-[>.peer:empty]:hidden')}
    >
      <WatchRequests>
        {(progress) => (
          <>
            <div className={`peer *:grow ${WAITING_ROW}`}>{children}</div>
            {progress === 'failed' ? (
              <Notice tone="bad">{t('incomplete')}</Notice>
            ) : (
              <div className="hidden peer-empty:block">
                {progress === 'done' ? (
                  <NothingToDo />
                ) : (
                  <Skeleton className="h-16.5 rounded-2xl!" />
                )}
              </div>
            )}
          </>
        )}
      </WatchRequests>
    </DashboardSection>
  );
}

function NothingToDo(): ReactNode {
  const t = useTranslations('reports.toDo');
  return (
    <Card className="flex items-center gap-3 px-4 py-3 text-sm xl:px-5">
      <span className={`grid size-10 shrink-0 place-items-center rounded-full ${TONES.good}`}>
        <CircleCheck className="size-[18px]" />
      </span>
      <div>
        <p className="font-semibold">{t('nothing')}</p>
        <p className="text-[13px] text-muted">{t('nothingText')}</p>
      </div>
    </Card>
  );
}
