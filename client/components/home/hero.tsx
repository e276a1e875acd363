import type { Marketplace, ProductCard } from '@markethall/shared';
import { clsx } from 'clsx';
import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Link } from '@/components/ui/link';
import { Picture } from '@/components/ui/picture';
import { Price } from '@/components/ui/price';

const LONG_HEADLINE = 60;

/** Three arches side by side, the tallest in the middle. Empty ones show only their colour. */
const ARCHES = [
  { width: 'w-[28%]', colour: 'bg-[#dfb49c]' },
  { width: 'w-[44%]', colour: 'bg-[#b5c4a8]' },
  { width: 'w-[28%]', colour: 'bg-[#e6c985]' },
];

interface HeroProps {
  marketplace: Marketplace;
  showcase: ProductCard[];
  hasProducts: boolean;
}

export function Hero({ marketplace, showcase, hasProducts }: HeroProps): ReactNode {
  const headline = marketplace.tagline || `Welcome to ${marketplace.name}`;
  const [first, second, third] = showcase;

  return (
    <section className="grid grid-cols-1 gap-x-10 overflow-hidden rounded-3xl bg-sunken px-5 sm:px-10 lg:grid-cols-[minmax(0,5fr)_minmax(0,6fr)] lg:pl-14">
      <div className="self-center py-10 lg:py-20">
        <h1
          className={clsx(
            'leading-[1.04] font-semibold tracking-[-0.04em] text-balance',
            headline.length > LONG_HEADLINE
              ? 'text-3xl sm:text-4xl'
              : 'text-4xl sm:text-5xl xl:text-[3.5rem]',
          )}
        >
          {headline}
        </h1>
        <p className="mt-5 max-w-md text-lg text-pretty text-muted">
          {hasProducts
            ? 'Buy once or subscribe, straight from the people who run each shop.'
            : 'The doors have just opened, and the first shops are setting up. Yours could be one of them.'}
        </p>
        <div className="mt-8 flex flex-wrap gap-3 max-sm:*:grow">
          {hasProducts && (
            <ButtonLink href="/search" size="lg">
              Start browsing <ArrowRight />
            </ButtonLink>
          )}
          <ButtonLink href="/seller" size="lg" variant={hasProducts ? 'secondary' : 'primary'}>
            Open a shop
          </ButtonLink>
        </div>
      </div>
      <div className="flex items-end gap-2 sm:gap-3 lg:pt-14">
        {[second, first, third].map((product, index) => (
          <div
            key={index}
            className={clsx(
              'overflow-hidden rounded-t-full',
              ARCHES[index]?.width,
              ARCHES[index]?.colour,
            )}
          >
            {product ? <Showpiece product={product} /> : <div className="aspect-5/8" />}
          </div>
        ))}
      </div>
    </section>
  );
}

function Showpiece({ product }: { product: ProductCard }): ReactNode {
  return (
    <Link
      href={`/products/${product.slug}`}
      className="group relative block rounded-t-full -outline-offset-4"
    >
      <Picture
        image={product.image}
        sizes="(min-width: 1024px) 440px, 60vw"
        className="aspect-5/8"
        decorative
        eager
      />
      <div className="absolute inset-x-2.5 bottom-2.5 mx-auto w-fit max-w-[calc(100%-1.25rem)] rounded-xl bg-surface px-3 py-1.5 text-center text-xs shadow-card max-sm:sr-only">
        <p className="truncate font-medium">{product.title}</p>
        <p className="text-muted">
          <Price
            amount={product.price}
            currency={product.currency}
            interval={product.interval}
            from={product.priceVaries}
          />
        </p>
      </div>
    </Link>
  );
}
