import { useSearchParams } from 'next/navigation';
import { withQuery } from '@/lib/urls';
import { type ChosenPeriod, type PeriodInUrl, readPeriod } from './periods';
import { useDayCut } from './use-day-cut';

export interface PeriodChoice extends ChosenPeriod {
  choose: (period: PeriodInUrl) => void;
}

/** The period lives in the address, so a reload or a link keeps it. */
export function usePeriod(): PeriodChoice {
  const inUrl = Object.fromEntries(useSearchParams());
  return {
    ...readPeriod(inUrl, useDayCut().today),
    choose: ({ period, from, to }) =>
      history.replaceState(null, '', withQuery(location.pathname, { ...inUrl, period, from, to })),
  };
}
