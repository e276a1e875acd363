import type { Variant } from '@markethall/shared';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AddToCart, InCart } from '@/components/storefront/cart/add-to-cart';
import { Avatar } from '@/components/ui/avatar';
import { Link } from '@/components/ui/link';
import { useSite } from '@/components/ui/site/site-context';
import { useApi } from '@/lib/api/use-api';
import { isOwnShop } from '@/lib/buying';
import { useFormat } from '@/lib/i18n/format';

const OFFERS_SHOWN = 5;

interface OtherOffersProps {
  variant: Variant;
  barcode: string;
  quantity: number;
}

/**
 * Other shops' offers for the same barcode. Most products have none, so there is no loading state.
 */
export function OtherOffers({ variant, barcode, quantity }: OtherOffersProps): ReactNode {
  const t = useTranslations('product.offers');
  const format = useFormat();
  const { viewer, marketplace } = useSite();
  const { data } = useApi('GET /offers', { query: { barcode, limit: OFFERS_SHOWN + 1 } });
  const offers = (data?.data ?? [])
    .filter(({ variantId, shop }) => variantId !== variant.id && !isOwnShop(viewer, shop))
    .slice(0, OFFERS_SHOWN);
  if (offers.length === 0) return null;

  return (
    <section aria-labelledby="other-offers">
      <h2 id="other-offers" className="text-sm font-medium">
        {t('title')}
      </h2>
      <ul className="mt-2 divide-y rounded-xl border bg-surface text-sm shadow-card">
        {offers.map(({ variantId, productSlug, shop, unitPrice, stock }) => (
          <li key={variantId} className="p-3">
            <div className="flex items-center gap-3">
              <Avatar name={shop.name} />
              <div className="min-w-0 flex-1">
                <Link href={`/products/${productSlug}`} className="font-medium hover:underline">
                  {shop.name}
                </Link>
                <p className="text-muted">
                  {format.money(unitPrice, marketplace.currency)}
                  {stock !== null && stock < quantity && ` · ${t('fewLeft', { stock })}`}
                </p>
              </div>
              <AddToCart
                item={{ variantId, unitPrice, quantity: Math.min(quantity, stock ?? quantity) }}
                aria-label={t('addFrom', { shop: shop.name })}
                variant="secondary"
                size="sm"
              />
            </div>
            <InCart variantId={variantId} />
          </li>
        ))}
      </ul>
    </section>
  );
}
