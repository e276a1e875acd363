import { PackageOpen } from 'lucide-react';
import type { Metadata } from 'next';
import { cache, type ReactNode } from 'react';
import { PageNav } from '@/components/catalogue/page-nav';
import { ProductGrid } from '@/components/catalogue/product-grid';
import { ShopBanner } from '@/components/catalogue/shop-banner';
import { EmptyState } from '@/components/ui/states';
import { load, orNotFound } from '@/lib/api/server';
import { cursorTrail, pageLinks } from '@/lib/paging';
import { decodeSegment, type PageProps } from '@/lib/urls';

const loadShop = cache((slug: string) =>
  load('GET /shops/:idOrSlug', { params: { idOrSlug: decodeSegment(slug) } }).catch(orNotFound),
);

export async function generateMetadata({ params }: PageProps<'slug'>): Promise<Metadata> {
  const { name, description } = await loadShop((await params).slug);
  return { title: name, description };
}

export default async function ShopPage({
  params,
  searchParams,
}: PageProps<'slug'>): Promise<ReactNode> {
  const shop = await loadShop((await params).slug);
  const trail = cursorTrail(await searchParams);
  const products = await load('GET /products', {
    query: { shop: shop.slug, cursor: trail.at(-1) },
  }).catch(orNotFound);

  return (
    <>
      <ShopBanner shop={shop} />
      {products.data.length > 0 ? (
        <ProductGrid products={products.data} eager />
      ) : (
        <EmptyState icon={PackageOpen} title="Nothing is on sale here yet" text="Come back soon." />
      )}
      <PageNav {...pageLinks(`/shops/${shop.slug}`, {}, trail, products.nextCursor)} />
    </>
  );
}
