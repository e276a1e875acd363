import type { ImportPreview, PreviewProduct } from '@markethall/shared';
import { Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSite } from '@/components/site/site-context';
import { Panel } from '@/components/ui/card';
import { Price } from '@/components/ui/price';
import { EmptyState } from '@/components/ui/states';
import { type Column, Table, TitleCell } from '@/components/ui/table';
import { count } from '@/lib/words';

export function PreviewProducts({ preview }: { preview: ImportPreview }): ReactNode {
  const { currency } = useSite().marketplace;
  const columns: Column<PreviewProduct>[] = [
    {
      header: 'Row',
      from: 'sm',
      cell: ({ row }) => <span className="text-muted tabular-nums">{row}</span>,
    },
    {
      header: 'Product',
      wraps: true,
      cell: (one) => <TitleCell title={one.title} detail={detailOf(one)} />,
    },
    { header: 'SKU', from: 'xl', wraps: true, cell: ({ sku }) => sku },
    {
      header: 'Stock',
      from: 'md',
      cell: ({ stock }) =>
        stock?.toLocaleString('en-US') ?? <span className="text-muted">Unlimited</span>,
    },
    {
      header: 'Price',
      numeric: true,
      cell: ({ lowestPrice, highestPrice }) => (
        <span className="font-medium">
          <Price amount={lowestPrice} currency={currency} from={highestPrice > lowestPrice} />
        </span>
      ),
    },
  ];
  const rows = preview.products.map((product) => ({ ...product, id: String(product.row) }));

  return (
    <Panel title="Preview" description="The first products, as they would come in." flush>
      {rows.length > 0 ? (
        <Table label="Preview" columns={columns} rows={rows} />
      ) : (
        <EmptyState
          icon={Table2}
          tone="neutral"
          title="No products to show yet"
          text="They appear once a title and a price can be read."
        />
      )}
    </Panel>
  );
}

function detailOf({ isDraft, category, variantCount, pictureCount }: PreviewProduct): string {
  return [
    isDraft && 'Draft',
    category,
    variantCount > 1 && count(variantCount, 'variant'),
    pictureCount > 0 && count(pictureCount, 'picture'),
  ]
    .filter(Boolean)
    .join(' · ');
}
