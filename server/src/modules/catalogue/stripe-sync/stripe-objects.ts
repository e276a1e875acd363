import type { Interval } from '@markethall/shared';
import { toStripeAmount } from '@markethall/shared/money';
import { type StoredPicture, toImage } from '../../../infra/storage/pictures';

export const STRIPE_MAX_NAME = 250;
const STRIPE_MAX_IMAGES = 8;

interface PriceTerms {
  currency: string;
  unit_amount: number;
  recurring?: { interval: Interval };
}

/** A variant's price in Stripe's words, for a stored Price and an inline one alike. */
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

/** Stripe fetches pictures itself, which it cannot do from a site on someone's own machine. */
export function toImageUrls(pictures: StoredPicture[], publicUrl: string): string[] {
  if (!publicUrl.startsWith('https:')) return [];
  return pictures.slice(0, STRIPE_MAX_IMAGES).map((picture) => publicUrl + toImage(picture).url);
}
