import { Shapes } from 'lucide-react';
import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { CategoryCard } from '@/components/storefront/catalogue/category-card';
import { PageNav } from '@/components/storefront/catalogue/page-nav';
import { ButtonLink } from '@/components/ui/button';
import { PageTitle } from '@/components/ui/page-title';
import { EmptyState } from '@/components/ui/states';
import { load, orNotFound } from '@/lib/api/server';
import { cursorTrail, pageLinks } from '@/lib/paging';
import { publicMetadata } from '@/lib/seo/metadata';
import type { PageProps } from '@/lib/urls';

const PER_PAGE = 18;

export async function generateMetadata({ searchParams }: PageProps): Promise<Metadata> {
  const t = await getTranslations('catalogue.categories');
  const isFilteredOrPaged = cursorTrail(await searchParams).length > 0;
  return publicMetadata({ title: t('title'), path: '/categories', isFilteredOrPaged });
}

export default async function CategoriesPage({ searchParams }: PageProps): Promise<ReactNode> {
  const t = await getTranslations('catalogue.categories');
  const trail = cursorTrail(await searchParams);
  const query = { limit: PER_PAGE, cursor: trail.at(-1) };
  const { data, nextCursor } = await load('GET /categories', { query }).catch(orNotFound);
  const cards = await Promise.all(
    data.map(async (category) => {
      const { children } = await load('GET /categories/:slug', { params: { slug: category.slug } });
      return <CategoryCard key={category.slug} category={category} under={children} />;
    }),
  );

  return (
    <>
      <PageTitle>{t('title')}</PageTitle>
      {cards.length > 0 ? (
        <ul className="mt-8 grid grid-cols-1 gap-4 sm:grid-cols-2 lg:grid-cols-3 lg:gap-6">
          {cards}
        </ul>
      ) : (
        <EmptyState icon={Shapes} title={t('empty.title')} text={t('empty.text')}>
          <ButtonLink href="/search" variant="secondary">
            {t('empty.allProducts')}
          </ButtonLink>
        </EmptyState>
      )}
      <PageNav {...pageLinks('/categories', {}, trail, nextCursor)} />
    </>
  );
}
