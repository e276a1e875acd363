'use client';

import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { type ReactNode, useOptimistic, useTransition } from 'react';
import { Button } from '@/components/ui/button';
import { Select } from '@/components/ui/controls';
import { ProgressBar } from '@/components/ui/link';
import { searchUrl, linkTo, type SearchView, type Sort } from '@/lib/search';
import { oneOf } from '@/lib/urls';
import { HiddenQueryFields } from './hidden-query-fields';

export function SortMenu({ view }: { view: SearchView }): ReactNode {
  const t = useTranslations('search.sort');
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const [chosen, show] = useOptimistic<string>(view.search.sort ?? '');
  const sorts: Record<Sort, string> = {
    relevance: t('relevance'),
    newest: t('newest'),
    price_asc: t('lowestPrice'),
    price_desc: t('highestPrice'),
  };
  const { relevance, ...sortsWithoutRelevance } = sorts;
  const { path, query } = searchUrl(view, { sort: undefined });

  function choose(value: string): void {
    startTransition(() => {
      show(value);
      router.push(linkTo(view, { sort: oneOf(sorts, value) }), { scroll: false });
    });
  }

  return (
    <form action={path} className="flex gap-2">
      <HiddenQueryFields query={query} />
      <Select
        name="sort"
        aria-label={t('label')}
        className="flex-1"
        options={view.search.q ? sorts : sortsWithoutRelevance}
        value={chosen}
        onChange={(event) => choose(event.target.value)}
      />
      <Button type="submit" variant="secondary" className="not-noscript:hidden">
        {t('apply')}
      </Button>
      {pending && <ProgressBar />}
    </form>
  );
}
