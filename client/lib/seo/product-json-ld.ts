import type { Product, Variant } from '@markethall/shared';
import { toDecimalText } from '@markethall/shared/money';
import { isSoldOut } from '../buying';
import { pathOf, withQuery } from '../urls';
import { publicUrl } from './public-url';

const MAX_OFFERS = 100;
/** Search engines ignore anything longer. */
const MAX_DESCRIPTION_LENGTH = 5000;
const UNIT_CODES = { week: 'WEE', month: 'MON', quarter: 'QAN', year: 'ANN' };

/**
 * Escapes every `<`, so that a seller's text cannot close the script element that holds the JSON.
 */
export function productJsonLd(product: Product, { isOnHoliday } = { isOnHoliday: false }): string {
  const { title, slug, description, images, category, rating, variants } = product;
  const offers = variants
    .slice(0, MAX_OFFERS)
    .map((variant) => offerOf(product, variant, isOnHoliday));
  return JSON.stringify({
    '@context': 'https://schema.org',
    '@type': 'Product',
    name: title,
    url: publicUrl(pathOf('products', slug)),
    description: description.slice(0, MAX_DESCRIPTION_LENGTH) || undefined,
    image: images.length > 0 ? images.map(({ url }) => publicUrl(url)) : undefined,
    category: category?.path,
    aggregateRating: rating
      ? { '@type': 'AggregateRating', ratingValue: rating.average, ratingCount: rating.count }
      : undefined,
    offers: offers.length === 1 ? offers[0] : offers,
  }).replaceAll('<', '\\u003c');
}

function offerOf(
  { slug, shop, currency, variants }: Product,
  variant: Variant,
  isOnHoliday: boolean,
): object {
  const price = {
    price: toDecimalText(variant.price, currency),
    priceCurrency: currency.toUpperCase(),
  };
  const query = { variant: variants.length > 1 ? variant.id : undefined };
  return {
    '@type': 'Offer',
    ...price,
    name: variant.title ?? undefined,
    sku: variant.sku ?? undefined,
    gtin: variant.barcode ?? undefined,
    url: publicUrl(withQuery(pathOf('products', slug), query)),
    availability: `https://schema.org/${isOnHoliday || isSoldOut(variant) ? 'OutOfStock' : 'InStock'}`,
    seller: { '@type': 'Organization', name: shop.name },
    priceSpecification: variant.interval
      ? {
          '@type': 'UnitPriceSpecification',
          ...price,
          referenceQuantity: {
            '@type': 'QuantitativeValue',
            value: 1,
            unitCode: UNIT_CODES[variant.interval],
          },
        }
      : undefined,
  };
}
