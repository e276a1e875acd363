'use client';

import type { Category } from '@markethall/shared';
import { useRouter } from 'next/navigation';
import { type ReactNode, useOptimistic, useTransition } from 'react';
import { Select } from '@/components/ui/controls';
import { Link, ProgressBar } from '@/components/ui/link';
import { SEGMENT, SEGMENTS } from '@/components/ui/segmented';
import { BILLINGS, type Search, SORTS } from '@/lib/search';
import { type Query, withQuery } from '@/lib/urls';

const CHIP =
  'block max-w-64 truncate rounded-full border bg-surface px-3.5 py-1.5 text-sm font-medium transition hover:border-line-strong ' +
  'aria-[current]:border-ink aria-[current]:bg-ink aria-[current]:text-canvas';

interface SearchFiltersProps {
  search: Search;
  categories: Category[];
}

export function SearchFilters({ search, categories }: SearchFiltersProps): ReactNode {
  const changed = (change: Query): string => withQuery('/search', { ...search, ...change });

  function choices(name: 'category' | 'billing', labels: string[][], className: string): ReactNode {
    return labels.map(([value = '', label]) => (
      <Link
        key={value}
        href={changed({ [name]: value })}
        scroll={false}
        aria-current={value === (search[name] ?? '') || undefined}
        className={className}
      >
        {label}
      </Link>
    ));
  }

  const categoryLabels = categories.map(({ slug, name }) => [slug, name]);
  return (
    <div className="mt-6 mb-8 space-y-5">
      <nav aria-label="Categories" className="flex flex-wrap gap-2">
        {choices('category', [['', 'Everything'], ...categoryLabels], CHIP)}
      </nav>
      <div className="flex flex-wrap justify-between gap-3 border-t pt-5 max-sm:*:w-full">
        <nav aria-label="Billing" className={SEGMENTS}>
          {choices('billing', [['', 'All'], ...Object.entries(BILLINGS)], SEGMENT)}
        </nav>
        <SortSelect search={search} hrefOf={(sort) => changed({ sort })} />
      </div>
    </div>
  );
}

function SortSelect({
  search,
  hrefOf,
}: {
  search: Search;
  hrefOf: (sort: string) => string;
}): ReactNode {
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const [sort, showSort] = useOptimistic<string>(
    search.sort ?? (search.q ? 'relevance' : 'newest'),
  );
  const { relevance, ...withoutWords } = SORTS;

  return (
    <>
      <Select
        aria-label="Sort by"
        options={search.q ? SORTS : withoutWords}
        value={sort}
        onChange={({ target: { value } }) =>
          startTransition(() => {
            showSort(value);
            router.push(hrefOf(value), { scroll: false });
          })
        }
      />
      {pending && <ProgressBar />}
    </>
  );
}
