import type { Product, ProductCard } from '@markethall/shared';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { ProductGrid } from '@/components/storefront/catalogue/product-grid';
import { Section } from '@/components/storefront/catalogue/section';
import { load } from '@/lib/api/server';
import { pathOf } from '@/lib/urls';

const ROW = 4;

/** These rows are optional, so a failure to load them must not fail the page. */
const orNone = (): { data: ProductCard[] } => ({ data: [] });

/** A row of related products, and a row of other products from the same shop. */
export async function MoreProducts({
  product: { id, shop },
}: {
  product: Product;
}): Promise<ReactNode> {
  const t = await getTranslations('product.more');
  const [alike, fromShop] = await Promise.all([
    load('GET /products/:idOrSlug/related', { params: { idOrSlug: id } }).catch(orNone),
    load('GET /products', { query: { shop: shop.slug, limit: 2 * ROW + 1 } }).catch(orNone),
  ]);
  const related = alike.data.slice(0, ROW);
  const shown = new Set([id, ...related.map((one) => one.id)]);
  const others = fromShop.data.filter((one) => !shown.has(one.id)).slice(0, ROW);

  return (
    <div className="mt-16 space-y-14 empty:hidden sm:mt-20">
      {related.length > 0 && (
        <Section title={t('related')}>
          <ProductGrid products={related} />
        </Section>
      )}
      {others.length > 0 && (
        <Section
          title={t('fromShop', { shop: shop.name })}
          more={{ href: pathOf('shops', shop.slug), label: t('visitShop') }}
        >
          <ProductGrid products={others} />
        </Section>
      )}
    </div>
  );
}
