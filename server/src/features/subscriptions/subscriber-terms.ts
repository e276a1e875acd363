import type { Queryable } from '../../infra/db/database';
import type { Offer } from '../catalogue/offers';
import { listSubscriptionsAtShop } from './queries';
import { hasEnded } from './state';

export interface SubscriberTerms {
  /** To any variant of this product. */
  isSubscribed: boolean;
  /** Null for someone who has had this product before: a trial is given once. */
  trialDays: number | null;
  /** Their Customer at this shop, if they have one, so that one portal shows all they pay it. */
  stripeCustomerId?: string;
}

/** On what terms a buyer may subscribe to an offer. */
export async function findSubscriberTerms(
  db: Queryable,
  buyerId: string,
  { product, variant, seller }: Offer,
): Promise<SubscriberTerms> {
  const atShop = await listSubscriptionsAtShop(db, buyerId, seller.id);
  const toProduct = atShop.filter(({ productId }) => productId === product.id);
  return {
    isSubscribed: !toProduct.every(hasEnded),
    trialDays: toProduct.length === 0 ? variant.trialDays : null,
    stripeCustomerId: atShop[0]?.stripeCustomerId,
  };
}
