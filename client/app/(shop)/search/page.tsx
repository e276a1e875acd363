import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { loadListing } from '@/components/listing/load-listing';
import { ProductListing } from '@/components/listing/product-listing';
import { PageTitle } from '@/components/ui/page-title';
import { loadMarketplace } from '@/lib/api/server';
import { readSearch, type Search } from '@/lib/search';
import type { PageProps } from '@/lib/urls';

function titleOf({ q, billing }: Search, categoryName?: string): string {
  if (q) return `Results for “${q}”`;
  return categoryName ?? (billing === 'recurring' ? 'Subscriptions' : 'Browse products');
}

export async function generateMetadata({ searchParams }: PageProps): Promise<Metadata> {
  return { title: titleOf(readSearch(await searchParams, (await loadMarketplace()).currency)) };
}

export default async function SearchPage({ searchParams }: PageProps): Promise<ReactNode> {
  const loaded = await loadListing('search', await searchParams);
  const { correctedTo, trail } = loaded.facets;
  return (
    <>
      <PageTitle>{titleOf(loaded.listing.search, trail.at(-1)?.name)}</PageTitle>
      {correctedTo && (
        <p className="mt-2 text-muted">
          Showing results for <strong className="font-semibold text-ink">{correctedTo}</strong>, as
          nothing is spelled quite that way.
        </p>
      )}
      <ProductListing {...loaded} />
    </>
  );
}
