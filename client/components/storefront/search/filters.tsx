import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { BILLINGS, linkTo } from '@/lib/search';
import { CategoryFilter } from './category-filter';
import { FilterGroup, FilterLink } from './filter-link';
import type { CountedListing } from './load-listing';
import { PriceFilter } from './price-filter';

export function Filters({ listing, facets }: CountedListing): ReactNode {
  const t = useTranslations('listing.filters');
  const { shop, inStock, billing } = listing.search;
  return (
    <div className="divide-y text-sm lg:pt-2.5">
      <CategoryFilter listing={listing} facets={facets} />
      <PriceFilter listing={listing} facets={facets} />
      {listing.page !== 'shop' && facets.shops.length > 0 && (
        <FilterGroup title={t('shop')}>
          {facets.shops.map(({ slug, name, count }) => (
            <FilterLink
              key={slug}
              href={linkTo(listing, { shop: slug === shop ? undefined : slug })}
              label={name}
              count={count}
              isOn={slug === shop}
              mark="round"
            />
          ))}
        </FilterGroup>
      )}
      <FilterGroup title={t('availability')}>
        <FilterLink
          href={linkTo(listing, { inStock: !inStock })}
          label={t('inStock')}
          count={facets.inStock}
          isOn={inStock}
          mark="square"
        />
      </FilterGroup>
      <FilterGroup title={t('billing')}>
        {BILLINGS.map((one) => (
          <FilterLink
            key={one}
            href={linkTo(listing, { billing: one === billing ? undefined : one })}
            label={t(`billings.${one}`)}
            isOn={one === billing}
            mark="round"
          />
        ))}
      </FilterGroup>
    </div>
  );
}
