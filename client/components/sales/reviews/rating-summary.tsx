import type { ReviewSummary } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/i18n/format';
import { ONE_DECIMAL, Stars } from './stars';

interface RatingSummaryProps {
  summary: ReviewSummary;
  /** The star rating that the review list is filtered by. */
  chosen: number | undefined;
  onChoose: (stars: number | undefined) => void;
}

export function RatingSummary({ summary, chosen, onChoose }: RatingSummaryProps): ReactNode {
  const t = useTranslations('reviews');
  const format = useFormat();
  const { rating, spread } = summary;
  if (!rating) return null;

  return (
    <div>
      <div className="flex items-center gap-4">
        <p aria-hidden className="text-5xl font-semibold tracking-tight">
          {format.number(rating.average, ONE_DECIMAL)}
        </p>
        <div>
          <Stars value={rating.average} large />
          <p className="text-sm text-muted">{t('count', { count: rating.count })}</p>
        </div>
      </div>
      <div role="group" aria-label={t('spread.label')} className="-mx-2 mt-4">
        {spread.map(({ stars, count }) => (
          <button
            key={stars}
            type="button"
            aria-label={t('spread.row', { stars, count })}
            aria-pressed={stars === chosen}
            disabled={count === 0 && stars !== chosen}
            onClick={() => onChoose(stars === chosen ? undefined : stars)}
            className="flex w-full items-center gap-3 rounded-lg px-2 py-1.5 text-left text-sm transition enabled:hover:bg-sunken chosen:bg-accent-soft"
          >
            <span className="w-[4.75rem] whitespace-nowrap">{t('stars', { count: stars })}</span>{' '}
            <span className="h-2 flex-1 overflow-hidden rounded-full bg-line">
              <span
                className="block h-full rounded-full bg-accent"
                style={{ width: `${(count / rating.count) * 100}%` }}
              />
            </span>
            <span className="w-10 text-right text-muted tabular-nums">{format.number(count)}</span>
          </button>
        ))}
      </div>
    </div>
  );
}
