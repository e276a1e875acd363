import type { LedgerEntry } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useSite } from '@/components/ui/site/site-context';
import { useFormat } from '@/lib/i18n/format';
import { ACCOUNTS } from './accounts';

const AMOUNT = 'w-22 pl-3 text-right whitespace-nowrap tabular-nums sm:w-32';

interface LinesTableProps {
  label: string;
  lines: LedgerEntry['lines'];
  /**
   * Set when the lines are account balances. It adds a description of each account and a totals
   * row.
   */
  balances?: boolean;
}

/** Accounts, with debits and credits side by side. */
export function LinesTable({ label, lines, balances }: LinesTableProps): ReactNode {
  const t = useTranslations('ledger');
  const format = useFormat();
  const { currency } = useSite().marketplace;
  const amounts = lines.map(({ amount }) => amount);
  const ifPositive = (amount: number): ReactNode => amount > 0 && format.money(amount, currency);

  return (
    <table
      aria-label={label}
      className={clsx(
        'w-full text-left text-[13px] sm:text-sm',
        balances ? '[&_tr>*]:py-2' : '[&_tr>*]:pb-1',
      )}
    >
      <thead className="text-xs text-muted [&_th]:font-medium">
        <tr>
          <th scope="col">{t('columns.account')}</th>
          <th scope="col" className={AMOUNT}>
            {t('columns.debit')}
          </th>
          <th scope="col" className={AMOUNT}>
            {t('columns.credit')}
          </th>
        </tr>
      </thead>
      <tbody>
        {lines.map(({ account, amount }) => (
          <tr key={account} className={clsx(balances && 'border-t')}>
            <th scope="row" className="font-normal">
              {t(`accounts.${ACCOUNTS[account]}.name`)}
              {balances && (
                <span className="ml-3 text-[13px] text-muted max-md:hidden">
                  {t(`accounts.${ACCOUNTS[account]}.holds`)}
                </span>
              )}
            </th>
            <td className={AMOUNT}>
              {amount === 0 ? <span className="text-muted">–</span> : ifPositive(amount)}
            </td>
            <td className={AMOUNT}>{ifPositive(-amount)}</td>
          </tr>
        ))}
      </tbody>
      {balances && (
        <tfoot className="border-t font-semibold">
          <tr>
            <th scope="row" className="font-semibold">
              {t('total')}
            </th>
            {[1, -1].map((side) => (
              <td key={side} className={AMOUNT}>
                {format.money(sum(amounts.map((amount) => Math.max(side * amount, 0))), currency)}
              </td>
            ))}
          </tr>
        </tfoot>
      )}
    </table>
  );
}
