import type { ProductSales } from '@markethall/shared';
import type { Days } from '@markethall/shared/calendar';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useStaff } from '@/components/staff/dashboard/use-staff';
import { Link } from '@/components/ui/link';
import { useSite } from '@/components/ui/site/site-context';
import { type Column, TitleCell } from '@/components/ui/table';
import { useApi } from '@/lib/api/use-api';
import { useFormat } from '@/lib/i18n/format';
import { Ranking } from './ranking';

export function BestProducts({ days, limit }: { days: Days; limit: number }): ReactNode {
  const t = useTranslations('reports.products');
  const { money, number } = useFormat();
  const { currency } = useSite().marketplace;
  const { area, route } = useStaff();
  const rows = useApi(...route('GET /admin/insights/products', { query: { ...days, limit } }));

  const columns: Column<ProductSales>[] = [
    {
      header: t('product'),
      wraps: true,
      cell: ({ id, title, shop }) =>
        area === 'admin' ? (
          <TitleCell title={title} detail={shop.name} />
        ) : (
          <TitleCell
            title={
              <Link href={`/seller/products/${id}`} className="stretched">
                {title}
              </Link>
            }
          />
        ),
    },
    { header: t('units'), from: 'sm', numeric: true, cell: ({ units }) => number(units) },
    {
      header: t('amount'),
      numeric: true,
      cell: ({ amount }) => <span className="font-medium">{money(amount, currency)}</span>,
    },
  ];
  return <Ranking of="products" days={days} rows={rows} columns={columns} />;
}
