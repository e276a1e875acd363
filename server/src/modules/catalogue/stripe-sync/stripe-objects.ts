import type { Interval } from '@markethall/shared';
import { toStripeAmount } from '@markethall/shared/money';
import { type StoredPicture, toImage } from '../../../infra/storage/pictures';
import { shorten } from '../../../infra/text';

export const STRIPE_MAX_NAME = 250;
const STRIPE_MAX_IMAGES = 8;

interface PriceTerms {
  currency: string;
  unit_amount: number;
  recurring?: { interval: Interval };
}

/** A variant's price as Stripe parameters, for both stored Prices and inline ones. */
export function toPriceTerms(
  { price, interval }: { price: number; interval: Interval | null },
  currency: string,
): PriceTerms {
  return {
    currency,
    unit_amount: toStripeAmount(price, currency),
    ...(interval && { recurring: { interval } }),
  };
}

/** A product's name and images as Stripe parameters, cut to Stripe's limits. */
export function toProductData(
  name: string,
  pictures: StoredPicture[],
  publicUrl: string,
): { name: string; images: string[] } {
  return { name: shorten(name, STRIPE_MAX_NAME), images: toImageUrls(pictures, publicUrl) };
}

/** Stripe downloads images itself, so it cannot use those of a local, non-HTTPS site. */
function toImageUrls(pictures: StoredPicture[], publicUrl: string): string[] {
  if (!publicUrl.startsWith('https:')) return [];
  return pictures.slice(0, STRIPE_MAX_IMAGES).map((picture) => publicUrl + toImage(picture).url);
}
