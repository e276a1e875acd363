import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FilterSelect } from '@/components/ui/table-filters';
import { labelsOf, type StatusLook } from '@/components/ui/tone';
import type { UrlFilters } from '@/lib/use-url-filters';

interface StatusFilterProps {
  filters: UrlFilters;
  statuses: Record<string, StatusLook>;
}

/** The bar above a table that has no search. */
export function StatusFilter({ filters, statuses }: StatusFilterProps): ReactNode {
  const t = useTranslations('dashboard.statusFilter');
  return (
    <div className="flex border-b p-4 sm:px-6">
      <FilterSelect
        filters={filters}
        name="status"
        label={t('label')}
        all={t('any')}
        options={labelsOf(statuses)}
      />
    </div>
  );
}
