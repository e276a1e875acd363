import { and, eq, isNull } from 'drizzle-orm';
import type Stripe from 'stripe';
import { onlyRow, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { isRefusal, listAll, onAccount } from '../../../infra/stripe/client';
import { shorten } from '../../../infra/text';
import { getSeller } from '../../people';
import { findVariantsByProduct, type ProductKey } from '../products/queries';
import {
  productColumns,
  type ProductRow,
  products,
  type VariantRow,
  variants,
} from '../products/tables';
import { intervalOf, STRIPE_MAX_NAME, toPriceTerms, toProductData } from './stripe-objects';

const MAX_DESCRIPTION_AT_STRIPE = 2000;

/** Runs a Stripe request, either immediately or under the rate limit. */
type Send = <Result>(request: () => Promise<Result>) => Promise<Result>;

interface Target {
  account: Stripe.RequestOptions;
  send: Send;
}

/** A shop's products sync one at a time, so that an older edit cannot overwrite a newer one. */
export function laneOf(sellerId: string): string {
  return `catalogue:${sellerId}`;
}

export function queueStripeSync(
  { jobs }: Deps,
  tx: Transaction,
  { sellerId, productId }: ProductKey,
): Promise<void> {
  return jobs.enqueue(tx, syncProductJob, { sellerId, productId }, { lane: laneOf(sellerId) });
}

export const syncProductJob: Job<ProductKey> = {
  name: 'catalogue.sync-product',
  title: 'productCopy',
  pool: 'background',
  async run(deps, { sellerId, productId }) {
    const { stripeAccountId } = await getSeller(deps.db, sellerId);
    // If there is no account yet, `syncShopJob` syncs the product once there is.
    if (!stripeAccountId) return;
    await syncProduct(deps, productId, stripeAccountId, (request) => request()).catch(
      (err: unknown) => {
        if (!isRefusal(err) || err.code !== 'amount_too_large') throw err;
        deps.log.warn({ err, productId }, "A price is above Stripe's limit");
      },
    );
  },
};

/** Makes the Product and its active Prices on the seller's account match ours. */
export async function syncProduct(
  deps: Deps,
  productId: string,
  stripeAccountId: string,
  send: Send,
): Promise<void> {
  const { db, stripe } = deps;
  const account = onAccount(stripeAccountId);
  const product = onlyRow(
    await db.select(productColumns).from(products).where(eq(products.id, productId)),
  );
  const isNew = await putProduct(deps, product, { account, send });
  const activePrices = { product: productId, active: true, limit: 100 };
  const prices = isNew
    ? []
    : await send(() => listAll(stripe.v1.prices.list(activePrices, account)));

  const inUse = new Set<string>();
  for (const variant of (await findVariantsByProduct(db, [productId])).get(productId) ?? []) {
    inUse.add(await putPrice(deps, variant, prices, { account, send }));
  }
  // Leave alone any Prices that the seller created in Stripe's dashboard.
  const outdated = prices.filter(
    ({ id, metadata }) => metadata.markethall_variant && !inUse.has(id),
  );
  for (const { id } of outdated) {
    await send(() => stripe.v1.prices.update(id, { active: false }, account));
  }
}

/** The Product uses our id, so it cannot be created twice. Returns whether it was created. */
async function putProduct(
  { stripe, publicUrl }: Deps,
  product: ProductRow,
  { account, send }: Target,
): Promise<boolean> {
  const { id, title, status, pictures } = product;
  const description = shorten(product.description, MAX_DESCRIPTION_AT_STRIPE);
  const details = { ...toProductData(title, pictures, publicUrl), active: status === 'active' };
  try {
    await send(() =>
      stripe.v1.products.create({ id, ...details, description: description || undefined }, account),
    );
    return true;
  } catch (error) {
    if (!isRefusal(error) || error.code !== 'resource_already_exists') throw error;
  }
  // The SDK omits an empty array from the request, so an empty string is needed to clear it.
  const images = details.images.length > 0 ? details.images : '';
  await send(() => stripe.v1.products.update(id, { ...details, description, images }, account));
  return false;
}

/**
 * A Price's amount is immutable, so this creates a new one unless one of `prices` still matches.
 */
async function putPrice(
  { db, stripe, currency }: Deps,
  variant: VariantRow,
  prices: Stripe.Price[],
  { account, send }: Target,
): Promise<string> {
  const terms = toPriceTerms(variant, currency);
  const fitting = prices.find(
    (price) =>
      price.metadata.markethall_variant === variant.id &&
      price.unit_amount === terms.unit_amount &&
      intervalOf(price) === variant.interval,
  );
  const params = {
    ...terms,
    product: variant.productId,
    nickname: variant.title ? shorten(variant.title, STRIPE_MAX_NAME) : undefined,
    metadata: { markethall_variant: variant.id },
  };
  const { id } = fitting ?? (await send(() => stripe.v1.prices.create(params, account)));

  const costsTheSame = and(
    eq(variants.price, variant.price),
    variant.interval ? eq(variants.interval, variant.interval) : isNull(variants.interval),
  );
  await db
    .update(variants)
    .set({ stripePriceId: id })
    .where(and(eq(variants.id, variant.id), costsTheSame));
  return id;
}
