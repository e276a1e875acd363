'use client';

import type { Category } from '@markethall/shared';
import { useRouter } from 'next/navigation';
import { type ReactNode, useOptimistic, useTransition } from 'react';
import { Select } from '@/components/ui/controls';
import { Link, ProgressBar } from '@/components/ui/link';
import { SEGMENT, SEGMENTS } from '@/components/ui/segmented';
import { BILLINGS, type Search, SORTS } from '@/lib/search';
import { withQuery } from '@/lib/urls';

const CHIP =
  'max-w-64 truncate rounded-full border bg-surface px-3.5 py-1.5 text-sm font-medium transition hover:border-line-strong ' +
  'chosen:border-ink chosen:bg-ink chosen:text-canvas';

export function SearchFilters({
  search,
  categories,
}: {
  search: Search;
  categories: Category[];
}): ReactNode {
  const categoryNames = {
    '': 'Everything',
    ...Object.fromEntries(categories.map(({ slug, name }) => [slug, name])),
  };
  const { relevance, ...sortsWithoutWords } = SORTS;

  return (
    <div className="mt-6 mb-8">
      <nav
        hidden={categories.length === 0}
        aria-label="Categories"
        className="mb-5 flex flex-wrap gap-2 border-b pb-5 max-sm:hidden"
      >
        <FilterLinks search={search} name="category" options={categoryNames} className={CHIP} />
      </nav>
      <div className="grid grid-cols-2 justify-between gap-2 sm:flex">
        <nav aria-label="Billing" className={`${SEGMENTS} col-span-2`}>
          <FilterLinks
            search={search}
            name="billing"
            options={{ '': 'All', ...BILLINGS }}
            className={SEGMENT}
          />
        </nav>
        <FilterMenu
          search={search}
          name="category"
          label="Category"
          options={categoryNames}
          className="sm:hidden"
        />
        <FilterMenu
          search={search}
          name="sort"
          label="Sort by"
          options={search.q ? SORTS : sortsWithoutWords}
        />
      </div>
    </div>
  );
}

interface FilterProps {
  search: Search;
  name: keyof Search;
  /** Labels by value. The first applies when the address names none. */
  options: Record<string, string>;
  className?: string;
}

function FilterLinks({ search, name, options, className }: FilterProps): ReactNode {
  return Object.entries(options).map(([value, label]) => (
    <Link
      key={value}
      href={withQuery('/search', { ...search, [name]: value })}
      scroll={false}
      aria-current={value === (search[name] ?? '') || undefined}
      className={className}
    >
      {label}
    </Link>
  ));
}

function FilterMenu({
  search,
  name,
  label,
  ...select
}: FilterProps & { label: string }): ReactNode {
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const [chosen, show] = useOptimistic(search[name] ?? '');

  function choose(value: string): void {
    startTransition(() => {
      show(value);
      router.push(withQuery('/search', { ...search, [name]: value }), { scroll: false });
    });
  }

  return (
    <>
      <Select
        {...select}
        aria-label={label}
        value={chosen}
        onChange={(event) => choose(event.target.value)}
      />
      {pending && <ProgressBar />}
    </>
  );
}
