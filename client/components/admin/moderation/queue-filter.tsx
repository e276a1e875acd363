import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Select } from '@/components/ui/controls';
import type { UrlFilters } from '@/lib/use-url-filters';

interface QueueFilterProps {
  filters: UrlFilters;
  value: string;
  options: Record<string, string>;
}

/** A queue shows one status at a time, so there is no "any". */
export function QueueFilter({ filters, value, options }: QueueFilterProps): ReactNode {
  const t = useTranslations('moderation');
  return (
    <Select
      aria-label={t('status')}
      className="min-w-0 max-sm:flex-1"
      options={options}
      value={value}
      onChange={({ target }) => filters.set('status', target.value)}
    />
  );
}
