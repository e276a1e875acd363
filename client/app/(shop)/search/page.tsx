import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { loadSearch } from '@/components/storefront/search/load-search';
import { SearchResults } from '@/components/storefront/search/search-results';
import { PageTitle } from '@/components/ui/page-title';
import { loadMarketplace } from '@/lib/api/server';
import type { Translator } from '@/lib/i18n/translator';
import { readSearch, type Search } from '@/lib/search';
import type { PageProps } from '@/lib/urls';

function titleOf(
  t: Translator<'search.page'>,
  { q, billing }: Search,
  categoryName?: string,
): string {
  if (q) return t('results', { words: q });
  return categoryName ?? (billing === 'recurring' ? t('subscriptions') : t('browse'));
}

export async function generateMetadata({ searchParams }: PageProps): Promise<Metadata> {
  const t = await getTranslations('search.page');
  return { title: titleOf(t, readSearch(await searchParams, (await loadMarketplace()).currency)) };
}

export default async function SearchPage({ searchParams }: PageProps): Promise<ReactNode> {
  const t = await getTranslations('search.page');
  const loaded = await loadSearch('search', await searchParams);
  const { correctedTo, trail } = loaded.facets;
  return (
    <>
      <PageTitle>{titleOf(t, loaded.view.search, trail.at(-1)?.name)}</PageTitle>
      {correctedTo && (
        <p className="mt-2 text-muted">
          {t.rich('corrected', {
            words: correctedTo,
            strong: (chunks) => <strong className="font-semibold text-ink">{chunks}</strong>,
          })}
        </p>
      )}
      <SearchResults {...loaded} />
    </>
  );
}
