import type { Interval, PlanChange, PlanOption } from '@markethall/shared';
import { chargeProblem } from '@markethall/shared/money';
import { eq, sql } from 'drizzle-orm';
import Stripe from 'stripe';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { newId } from '../../../infra/ids';
import { messageOf } from '../../../infra/stripe/client';
import { readerFormat, say } from '../../../infra/words';
import { canBeSold, findOffers, findVariantsByProduct, toPriceTerms } from '../../catalogue';
import { getSellerOrderRow, listItemRows } from '../../orders';
import { changeAtStripe } from './change-at-stripe';
import { type Plan, planOf, pricePlan } from './plans';
import { type SubscriptionRow, subscriptions } from './tables';

type OtherPlan = Omit<Plan, 'id'> & { interval: Interval; feePercent: number };

export async function listPlanOptions(deps: Deps, row: SubscriptionRow): Promise<PlanOption[]> {
  return (await findOtherPlans(deps, row)).map(
    ({ variantId, variantTitle: title, interval, amounts }) => ({
      variantId,
      title,
      interval,
      amount: amounts.total,
    }),
  );
}

export async function changePlan(
  deps: Deps,
  row: SubscriptionRow,
  { variantId, expectedAmount }: PlanChange,
): Promise<void> {
  const { db, stripe, currency } = deps;
  const chosen = (await findOtherPlans(deps, row)).find((plan) => plan.variantId === variantId);
  if (!chosen) throw new AppError('product_unavailable', say('subscriptions.planUnavailable'));
  const { total } = chosen.amounts;
  if ((expectedAmount ?? total) !== total)
    throw new AppError(
      'price_changed',
      say('subscriptions.priceChanged', { amount: readerFormat().money(total, currency) }),
    );

  // The stored plan takes effect only once the subscription's metadata in Stripe names it.
  const { feePercent, ...terms } = chosen;
  const plan = { ...terms, id: newId('plan') };
  await db
    .update(subscriptions)
    .set({ plans: sql`${subscriptions.plans} || ${JSON.stringify([plan])}::jsonb` })
    .where(eq(subscriptions.id, row.id));

  await changeAtStripe(deps, row, async (id, account) => {
    const { items } = await stripe.v1.subscriptions.retrieve(id, {}, account);
    const price_data = {
      ...toPriceTerms({ price: total, interval: null }, currency),
      product: row.productId,
      recurring: { interval: plan.interval },
    };
    const params: Stripe.SubscriptionUpdateParams = {
      items: [
        ...items.data.map((item) => ({ id: item.id, deleted: true })),
        { price_data, quantity: 1 },
      ],
      // The goods are now a different share of the invoice. One that pays on all of it is left as is.
      application_fee_percent: plan.amounts.commissionPercent ? feePercent : undefined,
      metadata: { markethall_plan: plan.id },
      proration_behavior: 'always_invoice',
      payment_behavior: 'error_if_incomplete',
    };
    await stripe.v1.subscriptions
      .update(id, params, { ...account, idempotencyKey: plan.id })
      .catch(explainDecline);
  });
}

/** The product's other recurring variants. */
async function findOtherPlans({ db, currency }: Deps, row: SubscriptionRow): Promise<OtherPlan[]> {
  if (row.status !== 'active' && row.status !== 'trialing') return [];
  // Stripe would credit the unused time of a period that was never paid for.
  if (row.renewalsPaused || row.isPeriodSkipped) return [];
  const last = await getSellerOrderRow(db, 'owner', row.lastSellerOrderId);
  // Stripe would credit the unused time, although the buyer has already had that money back.
  if (last.refunded + last.disputed > 0) return [];

  const current = planOf(row, row.planId);
  const first = await getSellerOrderRow(db, 'owner', row.sellerOrderId);
  const item = onlyRow(await listItemRows(db, row.sellerOrderId));
  const variants = (await findVariantsByProduct(db, [row.productId])).get(row.productId) ?? [];
  const offers = await findOffers(
    db,
    variants.map(({ id }) => id),
  );

  return [...offers.values()]
    .filter(canBeSold)
    .flatMap(({ variant: { id, title, sku, price, interval, stock } }) => {
      const { feePercent, ...priced } = pricePlan(
        { ...current, unitPrice: price },
        first,
        item,
        currency,
      );
      const amounts = { ...priced.amounts, commissionPercent: current.amounts.commissionPercent };
      if (
        !interval ||
        id === current.variantId ||
        stock === 0 ||
        chargeProblem(amounts.total, currency)
      )
        return [];
      return [
        {
          variantId: id,
          variantTitle: title,
          sku,
          unitPrice: price,
          interval,
          amounts,
          feePercent,
        },
      ];
    });
}

function explainDecline(error: unknown): never {
  if (!(error instanceof Stripe.errors.StripeCardError)) throw error;
  throw new AppError(
    'payment_declined',
    say('subscriptions.declined', { reason: messageOf(error) }),
  );
}
