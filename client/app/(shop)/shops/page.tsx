import { Store } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { PageNav } from '@/components/catalogue/page-nav';
import { PageTitle } from '@/components/ui/page-title';
import { ShopGrid } from '@/components/catalogue/shop-grid';
import { ButtonLink } from '@/components/ui/button';
import { EmptyState } from '@/components/ui/states';
import { load, orNotFound } from '@/lib/api/server';
import { cursorTrail, pageLinks } from '@/lib/paging';
import { publicMetadata } from '@/lib/seo/metadata';
import type { PageProps } from '@/lib/urls';

export async function generateMetadata({ searchParams }: PageProps): Promise<Metadata> {
  return publicMetadata({
    title: 'Shops',
    path: '/shops',
    isSlice: cursorTrail(await searchParams).length > 0,
  });
}

export default async function ShopsPage({ searchParams }: PageProps): Promise<ReactNode> {
  const trail = cursorTrail(await searchParams);
  const shops = await load('GET /shops', { query: { cursor: trail.at(-1) } }).catch(orNotFound);

  return (
    <>
      <PageTitle>Shops</PageTitle>
      <p className="mt-2 mb-8 text-muted">
        Each is run by its own keeper, and paid through Stripe.
      </p>
      {shops.data.length > 0 ? (
        <ShopGrid shops={shops.data} />
      ) : (
        <EmptyState icon={Store} title="No shop has opened yet" text="Yours could be the first.">
          <ButtonLink href="/seller">Open a shop</ButtonLink>
        </EmptyState>
      )}
      <PageNav {...pageLinks('/shops', {}, trail, shops.nextCursor)} />
    </>
  );
}
