import type { FeesPreview, NewFeesPreview } from '@markethall/shared';
import { clsx } from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import useSWR from 'swr';
import { Notice } from '@/components/ui/notice';
import { useSite } from '@/components/ui/site/site-context';
import { Skeleton } from '@/components/ui/states';
import { useTermsText } from '@/components/ui/use-fees';
import { callApi } from '@/lib/api/browser';
import { fieldMessageOf } from '@/lib/api/field-message';
import { useFormat } from '@/lib/i18n/format';

export const SALE_SIZES = ['small', 'typical', 'large'] as const;

/** On phones, a row's label goes above its three amounts. */
const ROW = 'grid-cols-3 max-sm:grid max-sm:py-1.5';

type Sales = FeesPreview['data'];

interface FeesPreviewProps {
  example: NewFeesPreview;
  /** Why what is typed cannot be previewed. */
  problem?: string;
}

/** What the marketplace would keep of three sales, as priced by the server. */
export function FeesPreviewTable({ example, problem }: FeesPreviewProps): ReactNode {
  const t = useTranslations('admin.settings.fees');
  const termsText = useTermsText();
  const { marketplace } = useSite();
  const { data, error, isLoading } = useSWR<FeesPreview, unknown>(
    ['POST /admin/commission/preview', example],
    () => callApi('POST /admin/commission/preview', { body: example }),
    { keepPreviousData: true },
  );
  const failure = problem ?? (error ? fieldMessageOf(error) : undefined);
  const stripeFee = termsText({ percent: example.stripeFeePercent, fixed: example.stripeFeeFixed });

  return (
    <>
      <h3 className="font-semibold">{t('preview')}</h3>
      <div aria-busy={isLoading} className="min-h-44 space-y-3">
        {failure && <p className="text-muted">{t('noPreview', { reason: failure })}</p>}
        {!failure && !data && <Skeleton className="h-44" />}
        {!failure && data && (
          <>
            <SalesTable sales={data.data} />
            <Losses sales={data.data} />
          </>
        )}
      </div>
      <p className="text-[13px] text-muted">
        {t('assumes', { stripeFee, connectMode: marketplace.connectMode })}
      </p>
    </>
  );
}

function SalesTable({ sales }: { sales: Sales }): ReactNode {
  const t = useTranslations('admin.settings.fees');
  const format = useFormat();
  const { currency, connectMode } = useSite().marketplace;
  const hasBuyerFee = sales.some(({ buyerFee }) => buyerFee > 0);
  const charged = hasBuyerFee ? (['commission', 'buyerFee'] as const) : (['commission'] as const);
  // Stripe's fee is listed with whoever pays it.
  const rows =
    connectMode === 'seller'
      ? (['total', 'stripeFee', 'sellerNet', ...charged, 'net'] as const)
      : (['total', 'sellerNet', ...charged, 'stripeFee', 'net'] as const);

  return (
    <table
      aria-label={t('preview')}
      className="w-full text-right text-[13px] whitespace-nowrap tabular-nums sm:text-sm sm:[&_td]:py-1.5"
    >
      <thead>
        <tr className={ROW}>
          <td className="max-sm:hidden" />
          {sales.map(({ price }, index) => (
            <th key={index} scope="col" className="font-medium sm:pb-2">
              <span className="block text-xs font-normal text-muted">
                {t(`sizes.${SALE_SIZES[index] ?? 'large'}`)}
              </span>
              {format.money(price, currency)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr
            key={row}
            className={clsx(
              ROW,
              ['total', 'commission', 'net'].includes(row) && 'border-t border-line-strong',
              row === 'net' && 'font-semibold',
            )}
          >
            <th
              scope="row"
              className={clsx(
                'col-span-3 text-left',
                row === 'net' ? 'font-semibold' : 'font-normal text-muted',
              )}
            >
              {t(`rows.${row}`)}
            </th>
            {sales.map((sale, index) => (
              <td key={index} className={clsx(sale[row] < 0 && 'text-bad')}>
                {format.money(row === 'stripeFee' ? -sale[row] : sale[row], currency)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Losses({ sales }: { sales: Sales }): ReactNode {
  const t = useTranslations('admin.settings.fees');
  const format = useFormat();
  const { currency } = useSite().marketplace;
  const pricesOf = (some: Sales): string =>
    format.list(some.map(({ price }) => format.money(price, currency)));
  const losing = pricesOf(sales.filter(({ net }) => net < 0));
  const unpaid = pricesOf(sales.filter(({ sellerNet }) => sellerNet <= 0));
  return (
    <div aria-live="polite" className="space-y-2 empty:hidden">
      {losing && <Notice tone="warn">{t('youLose', { prices: losing })}</Notice>}
      {unpaid && <Notice tone="warn">{t('sellerLoses', { prices: unpaid })}</Notice>}
    </div>
  );
}
