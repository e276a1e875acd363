'use client';

import { Search, SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import type { UrlFilters } from '@/lib/use-url-filters';
import { Button } from './button';
import { Input, Select } from './controls';
import { EmptyState } from './states';

const DEBOUNCE_MS = 250;

interface TableFiltersProps {
  filters: UrlFilters;
  searchLabel: string;
  /** The name of the search's URL parameter. */
  searchName?: string;
  children?: ReactNode;
}

export function TableFilters({
  filters,
  searchLabel,
  searchName = 'q',
  children,
}: TableFiltersProps): ReactNode {
  return (
    <FilterBar>
      <FilterText filters={filters} name={searchName} label={searchLabel} />
      {children}
    </FilterBar>
  );
}

/** Use directly for a table that has filters but no search. */
export function FilterBar({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-wrap gap-2 border-b p-4 sm:px-6">{children}</div>;
}

type FilterTextProps = Pick<FilterSelectProps, 'filters' | 'name' | 'label'>;

export function FilterText({ filters, name, label }: FilterTextProps): ReactNode {
  const applied = filters.get(name) ?? '';
  // Typed text that has not reached the URL yet, or null.
  const [typed, setTyped] = useState<string | null>(null);
  if (typed === applied) setTyped(null);

  const apply = useEffectEvent((text: string) => filters.set(name, text));
  useEffect(() => {
    if (typed === null) return;
    const timer = setTimeout(() => apply(typed), DEBOUNCE_MS);
    return () => clearTimeout(timer);
  }, [typed]);

  return (
    <div className="relative min-w-0 grow basis-full sm:basis-64">
      <Input
        type="search"
        aria-label={label}
        placeholder={label}
        maxLength={200}
        className="pl-9"
        value={typed ?? applied}
        onChange={(event) => setTyped(event.target.value)}
      />
      <Search className="pointer-events-none absolute top-3 left-3 size-4 text-muted" />
    </div>
  );
}

interface FilterSelectProps {
  filters: UrlFilters;
  name: string;
  label: string;
  /** The label of the option that turns the filter off. */
  all: string;
  options: Record<string, string>;
}

export function FilterSelect({ filters, name, label, all, options }: FilterSelectProps): ReactNode {
  return (
    <Select
      aria-label={label}
      className="min-w-0 max-sm:flex-1"
      options={{ '': all, ...options }}
      value={filters.get(name) ?? ''}
      onChange={(event) => filters.set(name, event.target.value)}
    />
  );
}

type FilterDayProps = Pick<FilterSelectProps, 'filters' | 'name' | 'label'>;

export function FilterDay({ filters, name, label }: FilterDayProps): ReactNode {
  const applied = filters.get(name) ?? '';
  // The URL updates slightly later, so using its value directly would undo the user's typing.
  const [typed, setTyped] = useState<string | null>(null);
  if (typed === applied) setTyped(null);

  return (
    <label className="grid grow grid-cols-[2.5rem_1fr] items-center gap-2 text-sm text-muted sm:flex sm:pl-1">
      <span className="whitespace-nowrap">{label}</span>
      <Input
        type="date"
        max="2999-12-31"
        className="text-ink"
        value={typed ?? applied}
        onChange={({ target }) => {
          setTyped(target.value);
          filters.set(name, target.value);
        }}
      />
    </label>
  );
}

export function NoMatches({ filters }: { filters: UrlFilters }): ReactNode {
  const t = useTranslations('ui.noMatches');
  return (
    <EmptyState icon={SearchX} tone="neutral" title={t('title')} text={t('text')}>
      <Button variant="secondary" onClick={filters.clear}>
        {t('clear')}
      </Button>
    </EmptyState>
  );
}
