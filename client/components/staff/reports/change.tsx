import { clsx } from 'clsx';
import { ArrowDownRight, ArrowUpRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/i18n/format';
import { type Figure, FIGURES } from './figures';

interface ChangeProps {
  figure: Figure;
  now: number | null;
  before: number | null;
}

/**
 * Shows a rate's change in percentage points. Other figures change by a percentage, which needs a
 * previous value above zero.
 */
export function Change({ figure, now, before }: ChangeProps): ReactNode {
  const t = useTranslations('reports.change');
  const { number } = useFormat();
  const { unit, moreIsBetter } = FIGURES[figure];
  if (now === null || before === null || now === before) return null;
  if (unit !== 'rate' && before <= 0) return null;

  const isUp = now > before;
  const Arrow = isUp ? ArrowUpRight : ArrowDownRight;
  const distance = Math.abs(now - before);
  return (
    <span
      className={clsx(
        'inline-flex items-center gap-0.5 font-medium',
        isUp === moreIsBetter ? 'text-good' : 'text-bad',
      )}
    >
      <Arrow role="img" aria-label={t(isUp ? 'up' : 'down')} className="size-3.5" />
      {unit === 'rate'
        ? t('points', { points: number(distance, { maximumFractionDigits: 2 }) })
        : number(distance / before, { style: 'percent', maximumFractionDigits: 1 })}
    </span>
  );
}
