import type { Interval } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormat } from '@/lib/i18n/format';

interface PriceProps {
  amount: number;
  currency: string;
  interval?: Interval | null;
  /** Shows the amount as the lowest of several prices. */
  from?: boolean;
  /** The former price, shown only if it was higher. */
  compareAt?: number | null;
}

const ASIDE = 'text-[min(1em,1rem)] font-normal tracking-normal text-muted';

export function Price({ amount, currency, interval, from, compareAt }: PriceProps): ReactNode {
  const t = useTranslations('ui.price');
  const format = useFormat();
  const price = <span className="whitespace-nowrap">{format.money(amount, currency)}</span>;
  return (
    <span>
      {from
        ? t.rich('from', {
            aside: (chunks) => <span className={ASIDE}>{chunks}</span>,
            price: () => price,
          })
        : price}
      {interval && <span className={ASIDE}> {t(`per.${interval}`)}</span>}
      {typeof compareAt === 'number' && compareAt > amount && (
        <span className={ASIDE}>
          {' '}
          {t.rich('former', {
            price: format.money(compareAt, currency),
            unseen: (chunks) => <span className="sr-only">{chunks}</span>,
            struck: (chunks) => <s className="ml-0.5 whitespace-nowrap">{chunks}</s>,
          })}
        </span>
      )}
    </span>
  );
}
