import { and, eq, isNull } from 'drizzle-orm';
import type Stripe from 'stripe';
import { onlyRow, type Transaction } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import type { Job } from '../../infra/jobs/job';
import { isRefusal, listAll, onAccount } from '../../infra/stripe/client';
import { accountCreated } from '../sellers/create-account';
import { getSeller } from '../sellers/queries';
import { findVariantsByProduct, type ProductKey } from './queries';
import { toImageUrls, toPriceTerms } from './stripe-objects';
import { products, variants, type ProductRow, type VariantRow } from './tables';

export function queueStripeSync(
  { jobs }: Deps,
  tx: Transaction,
  { sellerId, productId }: ProductKey,
): Promise<void> {
  // One at a time, so that an older edit cannot reach Stripe after a newer one.
  return jobs.enqueue(
    tx,
    syncProductJob,
    { sellerId, productId },
    { lane: `catalogue:${sellerId}` },
  );
}

/** Makes the Product and its active Prices on the seller's account match ours, whatever they were. */
export const syncProductJob: Job<ProductKey> = {
  name: 'catalogue.sync-product',
  background: true,
  async run(deps, { sellerId, productId }) {
    const { db, stripe } = deps;
    const { stripeAccountId } = await getSeller(db, sellerId);
    // `syncShopJob` comes back for it.
    if (!stripeAccountId) return;

    const account = onAccount(stripeAccountId);
    const product = onlyRow(await db.select().from(products).where(eq(products.id, productId)));
    const isNew = await putProduct(deps, product, account);
    const prices = isNew
      ? []
      : await listAll(
          stripe.v1.prices.list({ product: productId, active: true, limit: 100 }, account),
        );

    const inUse = new Set<string>();
    for (const variant of (await findVariantsByProduct(db, [productId])).get(productId) ?? []) {
      inUse.add(await putPrice(deps, variant, prices, account));
    }
    // Prices that the seller made in Stripe's dashboard are not ours to retire.
    const outdated = prices.filter(
      ({ id, metadata }) => metadata.markethall_variant && !inUse.has(id),
    );
    for (const { id } of outdated) await stripe.v1.prices.update(id, { active: false }, account);
  },
};

/** Sends the products that were listed while the shop had no account yet. */
export const syncShopJob: Job<{ sellerId: string }> = {
  name: 'catalogue.sync-shop',
  on: accountCreated,
  run: (deps, { sellerId }) =>
    deps.db.transaction(async (tx) => {
      const rows = await tx
        .select({ id: products.id })
        .from(products)
        .where(eq(products.sellerId, sellerId));
      for (const { id } of rows) await queueStripeSync(deps, tx, { sellerId, productId: id });
    }),
};

/** The Product has our own id, so it cannot be created twice. Answers whether it is new. */
async function putProduct(
  { stripe, publicUrl }: Deps,
  { id, title, description, status, pictures }: ProductRow,
  account: Stripe.RequestOptions,
): Promise<boolean> {
  const details = {
    name: title,
    active: status === 'active',
    images: toImageUrls(pictures, publicUrl),
  };
  try {
    await stripe.v1.products.create(
      { id, ...details, description: description || undefined },
      account,
    );
    return true;
  } catch (error) {
    if (!isRefusal(error) || error.code !== 'resource_already_exists') throw error;
  }
  await stripe.v1.products.update(id, { ...details, description }, account);
  return false;
}

/** A Price cannot change, so a variant gets a new one unless one of `prices` still fits. */
async function putPrice(
  { db, stripe, currency }: Deps,
  variant: VariantRow,
  prices: Stripe.Price[],
  account: Stripe.RequestOptions,
): Promise<string> {
  const terms = toPriceTerms(variant, currency);
  const fitting = prices.find(
    ({ metadata, unit_amount, recurring }) =>
      metadata.markethall_variant === variant.id &&
      unit_amount === terms.unit_amount &&
      recurring?.interval === terms.recurring?.interval,
  );
  const { id } =
    fitting ??
    (await stripe.v1.prices.create(
      {
        ...terms,
        product: variant.productId,
        nickname: variant.title ?? undefined,
        metadata: { markethall_variant: variant.id },
      },
      account,
    ));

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
