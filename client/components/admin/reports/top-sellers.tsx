import type { ShopSales } from '@markethall/shared';
import type { Days } from '@markethall/shared/calendar';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type Figure, useFigureLabels } from '@/components/staff/reports/figures';
import { Ranking } from '@/components/staff/reports/ranking';
import { Link } from '@/components/ui/link';
import { type Column, TitleCell } from '@/components/ui/table';
import { useApi } from '@/lib/api/use-api';
import { withQuery } from '@/lib/urls';

export function TopSellers({ days }: { days: Days }): ReactNode {
  const t = useTranslations('reports.sellers');
  const { label, value } = useFigureLabels();
  const rows = useApi('GET /admin/insights/sellers', { query: days });

  const columnOf = (figure: Figure, from?: Column<ShopSales>['from']): Column<ShopSales> => ({
    header: label(figure),
    from,
    numeric: true,
    cell: (shop) => value(figure, shop[figure]),
  });
  const columns: Column<ShopSales>[] = [
    {
      header: t('shop'),
      wraps: true,
      cell: ({ id, name, sales }) => (
        <TitleCell
          title={
            <Link href={withQuery('/admin/orders', { shop: id })} className="stretched">
              {name}
            </Link>
          }
          detail={t('orders', { count: sales })}
        />
      ),
    },
    columnOf('volume'),
    columnOf('commission', 'sm'),
    columnOf('refundRate', 'md'),
    columnOf('disputeRate', 'md'),
  ];
  return <Ranking of="sellers" days={days} rows={rows} columns={columns} />;
}
