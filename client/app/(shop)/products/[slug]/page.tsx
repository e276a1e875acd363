import type { Metadata } from 'next';
import { cache, type ReactNode } from 'react';
import { PageTitle } from '@/components/ui/page-title';
import { ProductGrid } from '@/components/catalogue/product-grid';
import { Section } from '@/components/catalogue/section';
import { Breadcrumbs } from '@/components/product/breadcrumbs';
import { BuyBox } from '@/components/product/buy-box';
import { Gallery } from '@/components/product/gallery';
import { ProductFacts } from '@/components/product/product-facts';
import { Link } from '@/components/ui/link';
import { load, orNotFound } from '@/lib/api/server';
import { decodeSegment, type PageProps } from '@/lib/urls';

const MORE_PRODUCTS = 4;

const loadProduct = cache((slug: string) =>
  load('GET /products/:idOrSlug', { params: { idOrSlug: decodeSegment(slug) } }).catch(orNotFound),
);

export async function generateMetadata({ params }: PageProps<'slug'>): Promise<Metadata> {
  const { title, description, images } = await loadProduct((await params).slug);
  return {
    title,
    description: description.split('\n')[0]?.slice(0, 200),
    openGraph: { images: images[0]?.url },
  };
}

export default async function ProductPage({ params }: PageProps<'slug'>): Promise<ReactNode> {
  const product = await loadProduct((await params).slug);
  const { shop } = product;
  const fromShop = await load('GET /products', {
    query: { shop: shop.slug, limit: MORE_PRODUCTS + 1 },
  });
  const others = fromShop.data.filter(({ id }) => id !== product.id).slice(0, MORE_PRODUCTS);

  return (
    <>
      <Breadcrumbs product={product} />
      <div
        key={product.id}
        className="mb-20 grid grid-cols-1 items-start gap-8 last:mb-0 md:grid-cols-2 lg:gap-16"
      >
        <Gallery images={product.images} />
        <div className="max-w-lg lg:pt-4">
          <Link
            href={`/shops/${shop.slug}`}
            className="mb-2 inline-block rounded-sm font-medium text-accent hover:underline"
          >
            {shop.name}
          </Link>
          <PageTitle>{product.title}</PageTitle>
          <BuyBox product={product} />
          <ProductFacts product={product} />
        </div>
      </div>
      {others.length > 0 && (
        <Section
          title={`More from ${shop.name}`}
          more={{ href: `/shops/${shop.slug}`, label: 'Visit the shop' }}
        >
          <ProductGrid products={others} />
        </Section>
      )}
    </>
  );
}
