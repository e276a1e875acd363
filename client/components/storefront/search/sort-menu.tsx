'use client';

import { useTranslations } from 'next-intl';
import { useRouter } from 'next/navigation';
import { type ReactNode, useOptimistic, useTransition } from 'react';
import { Button } from '@/components/ui/button';
import { Select } from '@/components/ui/controls';
import { ProgressBar } from '@/components/ui/link';
import { addressOf, linkTo, type Listing, type Sort } from '@/lib/search';
import { oneOf } from '@/lib/urls';
import { KeptFields } from './kept-fields';

export function SortMenu({ listing }: { listing: Listing }): ReactNode {
  const t = useTranslations('listing.sort');
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const [chosen, show] = useOptimistic<string>(listing.search.sort ?? '');
  const sorts: Record<Sort, string> = {
    relevance: t('relevance'),
    newest: t('newest'),
    price_asc: t('lowestPrice'),
    price_desc: t('highestPrice'),
  };
  const { relevance, ...sortsWithoutWords } = sorts;
  const { path, query } = addressOf(listing, { sort: undefined });

  function choose(value: string): void {
    startTransition(() => {
      show(value);
      router.push(linkTo(listing, { sort: oneOf(sorts, value) }), { scroll: false });
    });
  }

  return (
    <form action={path} className="flex gap-2">
      <KeptFields query={query} />
      <Select
        name="sort"
        aria-label={t('label')}
        className="flex-1"
        options={listing.search.q ? sorts : sortsWithoutWords}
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
