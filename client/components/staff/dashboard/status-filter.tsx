import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FilterBar, FilterSelect } from '@/components/ui/table-filters';
import { labelsOf, type BadgeProps } from '@/components/ui/tone';
import type { UrlFilters } from '@/lib/use-url-filters';

interface StatusFilterProps {
  filters: UrlFilters;
  statuses: Record<string, BadgeProps>;
}

/** The bar above a table that is filtered by status alone. */
export function StatusFilter({ filters, statuses }: StatusFilterProps): ReactNode {
  const t = useTranslations('dashboard.statusFilter');
  return (
    <FilterBar>
      <FilterSelect
        filters={filters}
        name="status"
        label={t('label')}
        all={t('any')}
        options={labelsOf(statuses)}
      />
    </FilterBar>
  );
}
