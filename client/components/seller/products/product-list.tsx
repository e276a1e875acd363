'use client';

import { PackageOpen, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { Paged } from '@/components/ui/paged';
import { EmptyState } from '@/components/ui/states';
import { Table } from '@/components/ui/table';
import { FilterSelect, NoMatches, TableFilters } from '@/components/ui/table-filters';
import { labelsOf } from '@/components/ui/tone';
import { usePagedList } from '@/lib/api/use-paged-list';
import { oneOf } from '@/lib/urls';
import { useUrlFilters } from '@/lib/use-url-filters';
import { PRODUCT_STATUSES } from '../seller-words';
import { useSeller, useShopParams } from '../shop-context';
import { PRODUCT_COLUMNS } from './product-columns';

export function ProductList(): ReactNode {
  const seller = useSeller().data;
  const filters = useUrlFilters('q', 'status');
  const list = usePagedList('GET /sellers/:sellerId/products', {
    params: useShopParams(),
    query: { q: filters.get('q'), status: oneOf(PRODUCT_STATUSES, filters.get('status')) },
  });
  const empty = filters.isFiltered ? (
    <NoMatches filters={filters} />
  ) : (
    <EmptyState
      icon={PackageOpen}
      title="No products yet"
      text="Add one to sell once, by the month or by the year."
    />
  );

  return (
    <>
      <PageHeader title="Products" description="What you sell, with drafts that only you can see.">
        <ButtonLink href="/seller/products/new">
          <Plus /> Add a product
        </ButtonLink>
      </PageHeader>
      {seller?.chargesEnabled === false && (
        <Notice tone="warn">
          Buyers see your products once Stripe has verified you.{' '}
          <Link href="/seller">See what is needed</Link>
        </Notice>
      )}
      <Card>
        <TableFilters filters={filters} searchLabel="Search your products">
          <FilterSelect
            filters={filters}
            name="status"
            label="Status"
            all="Active and drafts"
            options={labelsOf(PRODUCT_STATUSES)}
          />
        </TableFilters>
        <Paged list={list} empty={empty}>
          {(products) => <Table label="Products" columns={PRODUCT_COLUMNS} rows={products} />}
        </Paged>
      </Card>
    </>
  );
}
