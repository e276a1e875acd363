import { and, eq } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import type { Offer } from '../../catalogue';
import { hasEnded } from './state';
import { subscriptions } from './tables';

export interface SubscriberTerms {
  /** To any variant of this product. */
  isSubscribed: boolean;
  /** Null for someone who has had this product before: a trial is given once. */
  trialDays: number | null;
}

/** On what terms a buyer may subscribe to an offer. */
export async function findSubscriberTerms(
  db: Queryable,
  buyerId: string,
  { product, variant }: Offer,
): Promise<SubscriberTerms> {
  const earlier = await db
    .select({ status: subscriptions.status })
    .from(subscriptions)
    .where(and(eq(subscriptions.buyerId, buyerId), eq(subscriptions.productId, product.id)));
  return {
    isSubscribed: !earlier.every(hasEnded),
    trialDays: earlier.length === 0 ? variant.trialDays : null,
  };
}
