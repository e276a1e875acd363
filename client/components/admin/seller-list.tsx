'use client';

import type { SellerSummary } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import { Store } from 'lucide-react';
import type { ReactNode } from 'react';
import { SELLER_STATUSES } from '@/components/seller/seller-words';
import { useSite } from '@/components/site/site-context';
import { Avatar } from '@/components/ui/avatar';
import { Badge } from '@/components/ui/badge';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { type Column, Table, TitleCell } from '@/components/ui/table';
import { FilterSelect, NoMatches, TableFilters } from '@/components/ui/table-filters';
import { labelsOf } from '@/components/ui/tone';
import { usePagedList } from '@/lib/api/use-paged-list';
import { oneOf, withQuery } from '@/lib/urls';
import { useUrlFilters } from '@/lib/use-url-filters';
import { countryName } from '@/lib/words';

function shopCell({ id, name, email, country }: SellerSummary): ReactNode {
  const link = (
    <Link href={withQuery('/admin/orders', { shop: id })} className="stretched">
      {name}
    </Link>
  );
  return (
    <TitleCell
      picture={<Avatar name={name} />}
      title={link}
      detail={`${email} · ${countryName(country)}`}
    />
  );
}

function columnsIn(currency: string): Column<SellerSummary>[] {
  return [
    { header: 'Shop', wraps: true, cell: shopCell },
    {
      header: 'Status',
      cell: (shop) => (
        <>
          <Badge {...SELLER_STATUSES[shop.status]} />
          {shop.owed + shop.due > 0 && (
            <div className="mt-1 text-xs whitespace-normal md:hidden">
              <Dues {...shop} currency={currency} />
            </div>
          )}
        </>
      ),
    },
    {
      header: 'Sales',
      from: 'xl',
      numeric: true,
      cell: ({ sales }) => sales.toLocaleString('en-US'),
    },
    {
      header: 'Buyers paid',
      from: 'xl',
      numeric: true,
      cell: ({ volume }) => formatMoney(volume, currency),
    },
    {
      header: 'Commission',
      from: 'sm',
      numeric: true,
      cell: ({ commission }) => (
        <span className="font-medium">{formatMoney(commission, currency)}</span>
      ),
    },
    {
      header: 'Balance',
      from: 'md',
      numeric: true,
      cell: (shop) => <Dues {...shop} currency={currency} />,
    },
  ];
}

function Dues({ owed, due, currency }: SellerSummary & { currency: string }): ReactNode {
  if (owed === 0 && due === 0) return <span className="text-muted">Settled</span>;
  return (
    <>
      {owed > 0 && <p className="text-warn">Owes {formatMoney(owed, currency)}</p>}
      {due > 0 && <p className="text-info">Is due {formatMoney(due, currency)}</p>}
    </>
  );
}

export function SellerList(): ReactNode {
  const { currency } = useSite().marketplace;
  const filters = useUrlFilters('q', 'status');
  const list = usePagedList('GET /admin/sellers', {
    query: { q: filters.get('q'), status: oneOf(SELLER_STATUSES, filters.get('status')) },
  });
  const empty = filters.isFiltered ? (
    <NoMatches filters={filters} />
  ) : (
    <EmptyState
      icon={Store}
      title="No sellers yet"
      text="Anyone with an account can open a shop, and then shows here."
    />
  );

  return (
    <>
      <PageHeader
        title="Sellers"
        description="Every shop, and where it stands with Stripe. Choose one to see its orders."
      />
      <Card>
        <TableFilters filters={filters} searchLabel="Search shops">
          <FilterSelect
            filters={filters}
            name="status"
            label="Status"
            all="Any status"
            options={labelsOf(SELLER_STATUSES)}
          />
        </TableFilters>
        <Paged list={list} empty={empty}>
          {(sellers) => <Table label="Sellers" columns={columnsIn(currency)} rows={sellers} />}
        </Paged>
      </Card>
    </>
  );
}
