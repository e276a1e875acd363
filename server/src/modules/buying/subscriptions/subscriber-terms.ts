import { and, eq } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import type { Offer } from '../../catalogue';
import { hasEnded } from './state';
import { subscriptions } from './tables';

export interface SubscriberTerms {
  /** Whether they have a current subscription to any variant of this product. */
  isSubscribed: boolean;
  /** Null if they have subscribed to this product before, as each buyer gets one trial. */
  trialDays: number | null;
}

export async function findSubscriberTerms(
  db: Queryable,
  buyerId: string,
  { product, variant }: Offer,
): Promise<SubscriberTerms> {
  const earlier = await db
    .select({ status: subscriptions.status })
    .from(subscriptions)
    .where(and(eq(subscriptions.buyerId, buyerId), eq(subscriptions.productId, product.id)));
  const isNew = earlier.every(({ status }) => status === 'incomplete_expired');
  return {
    isSubscribed: !earlier.every(hasEnded),
    trialDays: isNew ? variant.trialDays : null,
  };
}
