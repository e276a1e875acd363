import type { Interval } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type { ReactNode } from 'react';

interface PriceProps {
  amount: number;
  currency: string;
  interval?: Interval | null;
  /** It is the lowest of several. */
  from?: boolean;
  /** The former price, shown only if it was higher. */
  compareAt?: number | null;
}

const ASIDE = 'text-[min(1em,1rem)] font-normal tracking-normal text-muted';

export function Price({ amount, currency, interval, from, compareAt }: PriceProps): ReactNode {
  return (
    <span>
      {from && <span className={ASIDE}>From </span>}
      <span className="whitespace-nowrap">{formatMoney(amount, currency)}</span>
      {interval && <span className={ASIDE}> /&nbsp;{interval}</span>}
      {typeof compareAt === 'number' && compareAt > amount && (
        <span className={ASIDE}>
          {' '}
          <span className="sr-only">was </span>
          <s className="ml-0.5 whitespace-nowrap">{formatMoney(compareAt, currency)}</s>
        </span>
      )}
    </span>
  );
}
