import { Store } from 'lucide-react';
import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageNav } from '@/components/storefront/catalogue/page-nav';
import { ShopGrid } from '@/components/storefront/shops/shop-grid';
import { ButtonLink } from '@/components/ui/button';
import { PageTitle } from '@/components/ui/page-title';
import { EmptyState } from '@/components/ui/states';
import { load, orNotFound } from '@/lib/api/server';
import { cursorTrail, pageLinks } from '@/lib/paging';
import { publicMetadata } from '@/lib/seo/metadata';
import type { PageProps } from '@/lib/urls';

export async function generateMetadata({ searchParams }: PageProps): Promise<Metadata> {
  const t = await getTranslations('catalogue.shops');
  return publicMetadata({
    title: t('title'),
    path: '/shops',
    isFilteredOrPaged: cursorTrail(await searchParams).length > 0,
  });
}

export default async function ShopsPage({ searchParams }: PageProps): Promise<ReactNode> {
  const t = await getTranslations('catalogue.shops');
  const trail = cursorTrail(await searchParams);
  const shops = await load('GET /shops', { query: { cursor: trail.at(-1) } }).catch(orNotFound);

  return (
    <>
      <PageTitle>{t('title')}</PageTitle>
      <p className="mt-2 mb-8 text-muted">{t('lead')}</p>
      {shops.data.length > 0 ? (
        <ShopGrid shops={shops.data} />
      ) : (
        <EmptyState icon={Store} title={t('empty.title')} text={t('empty.text')}>
          <ButtonLink href="/seller">{t('empty.openShop')}</ButtonLink>
        </EmptyState>
      )}
      <PageNav {...pageLinks('/shops', {}, trail, shops.nextCursor)} />
    </>
  );
}
