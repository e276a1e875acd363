import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { linkTo } from '@/lib/search';
import { FilterGroup, FilterLink } from './filter-link';
import type { FacetedSearch } from './load-search';

/** Lists the selected category's ancestors, the category itself and its children. */
export function CategoryFilter({ view, facets }: FacetedSearch): ReactNode {
  const t = useTranslations('search.filters');
  const { trail, categories, total } = facets;
  if (trail.length + categories.length === 0) return null;

  const chosen = trail.at(-1);
  const above = chosen
    ? [{ slug: undefined, name: t('allCategories') }, ...trail.slice(0, -1)]
    : [];
  const rows = [
    ...above.map((one) => ({ ...one, mark: 'up' as const })),
    ...(chosen ? [{ ...chosen, count: total, isOn: true }] : []),
    ...categories.map((one) => ({ ...one, isIndented: Boolean(chosen) })),
  ];
  return (
    <FilterGroup title={t('category')}>
      {/* A single keyed list, so that the clicked link keeps keyboard focus. */}
      {rows.map(({ slug, name, ...rest }) => (
        <FilterLink
          key={slug ?? ''}
          href={linkTo(view, { category: slug })}
          label={name}
          {...rest}
        />
      ))}
    </FilterGroup>
  );
}
