import type { Interval } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';

interface PriceProps {
  amount: number;
  currency: string;
  interval?: Interval | null;
  /** It is the lowest of several. */
  from?: boolean;
}

const ASIDE = 'text-[min(1em,1rem)] font-normal tracking-normal text-muted';

export function Price({ amount, currency, interval, from }: PriceProps): ReactNode {
  return (
    <span>
      {from && <span className={ASIDE}>From </span>}
      <span className="whitespace-nowrap">{formatMoney(amount, currency)}</span>
      {interval && <span className={ASIDE}> /&nbsp;{interval}</span>}
    </span>
  );
}
