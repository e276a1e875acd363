import { SearchX } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { PageNav } from '@/components/catalogue/page-nav';
import { PageTitle } from '@/components/ui/page-title';
import { ProductGrid } from '@/components/catalogue/product-grid';
import { SearchFilters } from '@/components/catalogue/search-filters';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/states';
import { load, orNotFound } from '@/lib/api/server';
import { cursorTrail, pageLinks } from '@/lib/paging';
import { readSearch, type Search } from '@/lib/search';
import type { PageProps } from '@/lib/urls';

function titleOf({ q, billing }: Search, categoryName?: string): string {
  if (q) return `Results for “${q}”`;
  return categoryName ?? (billing === 'recurring' ? 'Subscriptions' : 'Browse products');
}

export async function generateMetadata({ searchParams }: PageProps): Promise<Metadata> {
  return { title: titleOf(readSearch(await searchParams)) };
}

export default async function SearchPage({ searchParams }: PageProps): Promise<ReactNode> {
  const params = await searchParams;
  const search = readSearch(params);
  const trail = cursorTrail(params);
  const [products, categories] = await Promise.all([
    load('GET /products', { query: { ...search, cursor: trail.at(-1) } }).catch(orNotFound),
    load('GET /categories', { query: { limit: 100 } }),
  ]);
  const category = categories.data.find(({ slug }) => slug === search.category);

  return (
    <>
      <PageTitle>{titleOf(search, category?.name)}</PageTitle>
      <SearchFilters search={search} categories={categories.data} />
      {products.data.length > 0 ? (
        <ProductGrid products={products.data} eager />
      ) : (
        <NoResults {...search} />
      )}
      <PageNav {...pageLinks('/search', search, trail, products.nextCursor)} />
    </>
  );
}

function NoResults({ q, category, billing }: Search): ReactNode {
  if (!q && !category && !billing) {
    return (
      <EmptyState
        icon={SearchX}
        title="Nothing is on sale yet"
        text="The first shops are setting up. Come back soon."
      />
    );
  }
  return (
    <EmptyState icon={SearchX} title="Nothing matches" text="Try other words, or fewer filters.">
      <ButtonLink href="/search" variant="secondary">
        See all products
      </ButtonLink>
    </EmptyState>
  );
}
