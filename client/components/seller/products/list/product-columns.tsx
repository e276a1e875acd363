import type { Product } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { Thumbnail } from '@/components/ui/picture';
import { Price } from '@/components/ui/price';
import { type Column, TitleCell } from '@/components/ui/table';
import { count } from '@/lib/words';
import { PRODUCT_KINDS, PRODUCT_STATUSES } from '../../seller-words';
import { DuplicateButton } from '../duplicate-button';
import { SelectBox } from './select-box';
import { stockWarning } from './stock-warning';
import type { Selection } from './use-selection';

const WITH_BOX = 'flex items-center gap-3 sm:gap-4';

export function productColumns(products: Product[], selection: Selection): Column<Product>[] {
  const ids = products.map(({ id }) => id);
  return [
    {
      header: 'Product',
      wraps: true,
      heading: (
        <div className={WITH_BOX}>
          <SelectBox label="Select all on this page" ids={ids} selection={selection} /> Product
        </div>
      ),
      cell: (product) => (
        <div className={`${WITH_BOX} max-sm:-mr-6`}>
          <SelectBox label={`Select ${product.title}`} ids={[product.id]} selection={selection} />
          {titleOf(product)}
        </div>
      ),
    },
    { header: 'Status', from: 'sm', cell: ({ status }) => <Badge {...PRODUCT_STATUSES[status]} /> },
    { header: 'Stock', from: 'md', cell: stockOf },
    { header: 'Price', numeric: true, cell: priceOf },
    {
      header: 'Actions',
      from: 'sm',
      numeric: true,
      heading: <span className="sr-only">Actions</span>,
      cell: (product) => <DuplicateButton product={product} inRow />,
    },
  ];
}

function titleOf(product: Product): ReactNode {
  const { id, title, images, category, kind, variants, status, files } = product;
  const warning = stockWarning(product);
  return (
    <TitleCell
      picture={<Thumbnail image={images[0]} />}
      title={
        <Link href={`/seller/products/${id}`} className="stretched">
          {title}
        </Link>
      }
      detail={
        <>
          {status !== 'active' && (
            <span className="sm:hidden">{PRODUCT_STATUSES[status].label} · </span>
          )}
          {warning && <span className="font-medium text-warn md:hidden">{warning.label} · </span>}
          {kind === 'digital' && files.length === 0 && (
            <span className="font-medium text-warn">No file · </span>
          )}
          {category?.name ?? PRODUCT_KINDS[kind]}
          {variants.length > 1 && ` · ${count(variants.length, 'variant')}`}
        </>
      }
    />
  );
}

function stockOf(product: Product): ReactNode {
  const stocks = product.variants.map(({ stock }) => stock);
  const total = sum(stocks.map((stock) => stock ?? 0));
  const warning = stockWarning(product);
  return (
    <div className="flex items-center gap-2">
      {stocks.includes(null) ? (
        <span className="text-muted">Unlimited</span>
      ) : (
        total > 0 && `${total.toLocaleString('en-US')} in stock`
      )}
      {warning && <Badge {...warning} />}
    </div>
  );
}

function priceOf({ variants, currency }: Product): ReactNode {
  const [cheapest] = variants.toSorted((a, b) => a.price - b.price);
  if (!cheapest) return null;
  return (
    <span className="font-medium max-sm:whitespace-normal max-sm:wrap-normal">
      <Price
        amount={cheapest.price}
        currency={currency}
        interval={cheapest.interval}
        from={variants.some(({ price }) => price > cheapest.price)}
      />
    </span>
  );
}
