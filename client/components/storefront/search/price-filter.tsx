import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { priceRangeName } from '@/lib/active-filters';
import { useFormat } from '@/lib/i18n/format';
import { linkTo } from '@/lib/search';
import { FilterGroup, FilterLink } from './filter-link';
import type { FacetedSearch } from './load-search';
import { PriceForm } from './price-form';

const ANY_PRICE = { minPrice: undefined, maxPrice: undefined };

export function PriceFilter({ view, facets }: FacetedSearch): ReactNode {
  const t = useTranslations('search.filters');
  const format = useFormat();
  const { search, currency } = view;
  // A single range covers everything, and so filters nothing.
  const ranges = facets.prices.length > 1 ? facets.prices : [];
  return (
    <FilterGroup title={t('price')}>
      {ranges.map(({ min, max, count }) => {
        const range = { minPrice: min || undefined, maxPrice: max ?? undefined };
        const isOn = (search.minPrice ?? 0) === min && search.maxPrice === range.maxPrice;
        return (
          <FilterLink
            key={min}
            href={linkTo(view, isOn ? ANY_PRICE : range)}
            label={priceRangeName(range, currency, t, format)}
            count={count}
            isOn={isOn}
            mark="round"
          />
        );
      })}
      <PriceForm view={view} />
    </FilterGroup>
  );
}
