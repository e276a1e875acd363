import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import { cache, type ReactNode } from 'react';
import { Breadcrumbs } from '@/components/storefront/catalogue/breadcrumbs';
import { ChildCategories } from '@/components/storefront/catalogue/child-categories';
import { isFilteredOrPaged, loadSearch } from '@/components/storefront/search/load-search';
import { SearchResults } from '@/components/storefront/search/search-results';
import { PageTitle } from '@/components/ui/page-title';
import { load, loadMarketplace, orNotFound } from '@/lib/api/server';
import { publicMetadata } from '@/lib/seo/metadata';
import { decodeSegment, type PageProps, pathOf, withQuery } from '@/lib/urls';

const loadCategory = cache((slug: string) =>
  load('GET /categories/:slug', { params: { slug: decodeSegment(slug) } }).catch(orNotFound),
);

export async function generateMetadata({
  params,
  searchParams,
}: PageProps<'slug'>): Promise<Metadata> {
  const t = await getTranslations('catalogue.categories');
  const { slug, name, children } = await loadCategory((await params).slug);
  const within = children.map((child) => child.name).join(', ');
  const marketplace = (await loadMarketplace()).name;
  return publicMetadata({
    title: name,
    description: t(within ? 'summaryWithChildren' : 'summary', { name, marketplace, within }),
    path: pathOf('categories', slug),
    image: children.find(({ image }) => image)?.image,
    isFilteredOrPaged: await isFilteredOrPaged(await searchParams),
  });
}

export default async function CategoryPage({
  params,
  searchParams,
}: PageProps<'slug'>): Promise<ReactNode> {
  const asked = (await params).slug;
  const { slug, name, trail, children } = await loadCategory(asked);
  // A temporary redirect, because a category can go back to an earlier name.
  if (decodeSegment(asked) !== slug)
    redirect(withQuery(pathOf('categories', slug), await searchParams));
  const loaded = await loadSearch('category', { ...(await searchParams), category: slug });
  return (
    <>
      <Breadcrumbs trail={trail.slice(0, -1)} />
      <PageTitle>{name}</PageTitle>
      {children.length > 0 && <ChildCategories categories={children} />}
      <SearchResults {...loaded} />
    </>
  );
}
