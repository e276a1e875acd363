import { Interval } from '@markethall/shared';
import { toStripeAmount } from '@markethall/shared/money';
import type Stripe from 'stripe';
import { type StoredPicture, toImage } from '../../../infra/storage/pictures';
import { shorten } from '../../../infra/text';

export const STRIPE_MAX_NAME = 250;
const STRIPE_MAX_IMAGES = 8;

interface Recurrence {
  interval: 'week' | 'month' | 'year';
  interval_count: number;
}

/** Stripe has no quarter, so it bills every three months. */
const RECURRENCES: Record<Interval, Recurrence> = {
  week: { interval: 'week', interval_count: 1 },
  month: { interval: 'month', interval_count: 1 },
  quarter: { interval: 'month', interval_count: 3 },
  year: { interval: 'year', interval_count: 1 },
};

export function toRecurrence(interval: Interval): Recurrence {
  return RECURRENCES[interval];
}

/** The interval of a Stripe Price. Null if it is paid once, or at an interval that we do not offer. */
export function intervalOf(price: Pick<Stripe.Price, 'recurring'> | undefined): Interval | null {
  const { interval, interval_count } = price?.recurring ?? {};
  const fits = (own: Recurrence): boolean =>
    own.interval === interval && own.interval_count === interval_count;
  return Interval.options.find((each) => fits(RECURRENCES[each])) ?? null;
}

interface PriceTerms {
  currency: string;
  unit_amount: number;
  recurring?: Recurrence;
}

/** A variant's price as Stripe parameters, for both stored Prices and inline ones. */
export function toPriceTerms(
  { price, interval }: { price: number; interval: Interval | null },
  currency: string,
): PriceTerms {
  return {
    currency,
    unit_amount: toStripeAmount(price, currency),
    ...(interval && { recurring: toRecurrence(interval) }),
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
