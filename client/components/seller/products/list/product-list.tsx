'use client';

import { PackageOpen, Plus, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { FocusKeeper } from '@/components/dashboard/focus-keeper';
import { useSaved } from '@/components/dashboard/use-saved';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { DownloadLink } from '@/components/ui/download-link';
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
import { PRODUCT_STATUSES } from '../../seller-words';
import { useSeller, useShopParams } from '../../shop-context';
import { productColumns } from './product-columns';
import { SelectionBar } from './selection-bar';
import { useSelection } from './use-selection';

const STOCK_FILTERS = { low: 'Low stock' };

export function ProductList(): ReactNode {
  const seller = useSeller().data;
  const params = useShopParams();
  const filters = useUrlFilters('q', 'status', 'stock');
  const query = {
    q: filters.get('q'),
    status: oneOf(PRODUCT_STATUSES, filters.get('status')),
    stock: oneOf(STOCK_FILTERS, filters.get('stock')),
  };
  const list = usePagedList('GET /sellers/:sellerId/products', { params, query });
  const selection = useSelection(JSON.stringify(query));
  const onSaved = useSaved(list.page);
  const empty = filters.isFiltered ? (
    <NoMatches filters={filters} />
  ) : (
    <EmptyState
      icon={PackageOpen}
      title="No products yet"
      text="Add one to sell once, by the month or by the year. Or import all that you sell elsewhere."
    />
  );

  return (
    <FocusKeeper state={selection.ids.length}>
      <PageHeader title="Products" description="What you sell, with drafts that only you can see.">
        <ButtonLink href="/seller/products/import" variant="secondary">
          <Upload /> Import
        </ButtonLink>
        <DownloadLink href={`/api/v1/sellers/${params.sellerId}/products.csv`}>Export</DownloadLink>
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
          <FilterSelect
            filters={filters}
            name="stock"
            label="Stock level"
            all="Any stock"
            options={STOCK_FILTERS}
          />
        </TableFilters>
        <Paged list={list} empty={empty}>
          {(products) => (
            <Table label="Products" columns={productColumns(products, selection)} rows={products} />
          )}
        </Paged>
      </Card>
      <SelectionBar selection={selection} onSaved={onSaved} />
    </FocusKeeper>
  );
}
