import { PackageOpen, SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/states';
import { linkWithout } from '@/lib/active-filters';
import type { FilteredSearch } from './filter-chips';

export function NoResults({ view, filters }: FilteredSearch): ReactNode {
  const t = useTranslations('search.noResults');
  if (filters.length > 0) {
    return (
      <EmptyState icon={SearchX} title={t('title')} text={t('fewerFilters')}>
        <ButtonLink href={linkWithout(view, filters)} variant="secondary">
          {t('clearFilters')}
        </ButtonLink>
      </EmptyState>
    );
  }
  if (!view.search.q) {
    return <EmptyState icon={PackageOpen} title={t('nothingOnSale')} text={t('comeBack')} />;
  }
  return (
    <EmptyState icon={SearchX} title={t('title')} text={t('otherTerms')}>
      <ButtonLink href="/search" variant="secondary">
        {t('allProducts')}
      </ButtonLink>
      <ButtonLink href="/categories" variant="secondary">
        {t('categories')}
      </ButtonLink>
    </EmptyState>
  );
}
