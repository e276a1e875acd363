import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { loadListing } from '@/components/storefront/search/load-listing';
import { ProductListing } from '@/components/storefront/search/product-listing';
import { PageTitle } from '@/components/ui/page-title';
import { loadMarketplace } from '@/lib/api/server';
import type { Words } from '@/lib/i18n/words';
import { readSearch, type Search } from '@/lib/search';
import type { PageProps } from '@/lib/urls';

function titleOf(
  t: Words<'listing.search'>,
  { q, billing }: Search,
  categoryName?: string,
): string {
  if (q) return t('results', { words: q });
  return categoryName ?? (billing === 'recurring' ? t('subscriptions') : t('browse'));
}

export async function generateMetadata({ searchParams }: PageProps): Promise<Metadata> {
  const t = await getTranslations('listing.search');
  return { title: titleOf(t, readSearch(await searchParams, (await loadMarketplace()).currency)) };
}

export default async function SearchPage({ searchParams }: PageProps): Promise<ReactNode> {
  const t = await getTranslations('listing.search');
  const loaded = await loadListing('search', await searchParams);
  const { correctedTo, trail } = loaded.facets;
  return (
    <>
      <PageTitle>{titleOf(t, loaded.listing.search, trail.at(-1)?.name)}</PageTitle>
      {correctedTo && (
        <p className="mt-2 text-muted">
          {t.rich('corrected', {
            words: correctedTo,
            strong: (words) => <strong className="font-semibold text-ink">{words}</strong>,
          })}
        </p>
      )}
      <ProductListing {...loaded} />
    </>
  );
}
