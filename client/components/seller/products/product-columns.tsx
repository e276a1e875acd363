import type { Product } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { Link } from '@/components/ui/link';
import { Thumbnail } from '@/components/ui/picture';
import { Price } from '@/components/ui/price';
import { type Column, TitleCell } from '@/components/ui/table';
import { count } from '@/lib/words';
import { PRODUCT_KINDS, PRODUCT_STATUSES } from '../seller-words';

export const PRODUCT_COLUMNS: Column<Product>[] = [
  { header: 'Product', wraps: true, cell: titleOf },
  { header: 'Status', from: 'sm', cell: ({ status }) => <Badge {...PRODUCT_STATUSES[status]} /> },
  { header: 'Stock', from: 'md', cell: stockOf },
  { header: 'Price', numeric: true, cell: priceOf },
];

function titleOf({ id, title, images, category, kind, variants, status }: Product): ReactNode {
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
          {category?.name ?? PRODUCT_KINDS[kind]}
          {variants.length > 1 && ` · ${count(variants.length, 'variant')}`}
        </>
      }
    />
  );
}

function stockOf({ variants }: Product): ReactNode {
  if (variants.some(({ stock }) => stock === null))
    return <span className="text-muted">Unlimited</span>;
  const total = sum(variants.map(({ stock }) => stock ?? 0));
  return total > 0 ? (
    `${total.toLocaleString('en-US')} in stock`
  ) : (
    <span className="text-bad">Sold out</span>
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
