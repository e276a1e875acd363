import type { ProductCard, Suggestions } from '@markethall/shared';
import { type LucideIcon, Search, Shapes, Store } from 'lucide-react';
import type { ReactNode } from 'react';
import { SoldOut } from '@/components/storefront/catalogue/sold-out';
import { Price } from '@/components/ui/price';
import { Thumbnail } from '@/components/ui/responsive-image';
import type { Translator } from '@/lib/i18n/translator';
import { pathOf, withQuery } from '@/lib/urls';

export interface SuggestionGroup {
  title: string;
  options: { href: string; content: ReactNode }[];
}

/** Returns the groups in arrow-key order. The last option always runs the full search. */
export function groupSuggestions(
  searchText: string,
  found: Suggestions | undefined,
  t: Translator<'site.search'>,
): SuggestionGroup[] {
  const { products = [], categories = [], shops = [] } = found ?? {};
  const groups = [
    {
      title: t('products'),
      options: products.map((product) => ({
        href: pathOf('products', product.slug),
        content: <ProductLine product={product} />,
      })),
    },
    {
      title: t('categories'),
      options: categories.map(({ slug, path }) => ({
        href: pathOf('categories', slug),
        content: (
          <TextLine
            icon={Shapes}
            kind={t('category')}
            text={path.split(' > ').slice(-2).join(' › ')}
          />
        ),
      })),
    },
    {
      title: t('shops'),
      options: shops.map(({ slug, name }) => ({
        href: pathOf('shops', slug),
        content: <TextLine icon={Store} kind={t('shop')} text={name} />,
      })),
    },
    {
      title: t('search'),
      options: [
        {
          href: withQuery('/search', { q: searchText }),
          content: <TextLine icon={Search} text={t('allResults', { words: searchText })} />,
        },
      ],
    },
  ];
  return groups.filter(({ options }) => options.length > 0);
}

function ProductLine({ product }: { product: ProductCard }): ReactNode {
  const { image, title, shop, price, currency, interval, priceVaries, soldOut } = product;
  return (
    <>
      <Thumbnail image={image} />
      <div className="min-w-0 flex-1">
        <p className="truncate font-medium">{title}</p>
        <p className="truncate text-[13px] text-muted">
          <span className="font-medium text-ink">
            {soldOut ? (
              <SoldOut productId={product.id} />
            ) : (
              <Price amount={price} currency={currency} interval={interval} from={priceVaries} />
            )}
          </span>{' '}
          · {shop.name}
        </p>
      </div>
    </>
  );
}

interface TextLineProps {
  icon: LucideIcon;
  text: string;
  kind?: string;
}

function TextLine({ icon: Icon, text, kind }: TextLineProps): ReactNode {
  return (
    <>
      <Icon className="mx-3 my-1.5 size-4 text-muted" />
      <span className="flex-1 truncate">{text}</span>
      <span className="text-[13px] whitespace-nowrap text-muted">{kind}</span>
    </>
  );
}
