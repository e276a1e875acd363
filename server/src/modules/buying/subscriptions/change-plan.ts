import type { Interval, PlanChange, PlanOption } from '@markethall/shared';
import { chargeProblem } from '@markethall/shared/money';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { newId } from '../../../infra/ids';
import { readerFormat, say } from '../../../infra/words';
import { canBeSold, findOffers, findVariantsByProduct } from '../../catalogue';
import { getSellerOrderRow, listItemRows } from '../../orders';
import { changeAtStripe } from './change-at-stripe';
import { withLease } from './change-lease';
import { chargeForPlan } from './charge-for-plan';
import { voidPendingUpdate } from './pending-update';
import { isPeriodPaidBack, type Plan, planOf, pricePlan } from './plans';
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
  { variantId, expectedAmount, allowPending = false }: PlanChange,
): Promise<void> {
  const { currency } = deps;
  const chosen = (await findOtherPlans(deps, row)).find((plan) => plan.variantId === variantId);
  if (!chosen) throw new AppError('product_unavailable', say('subscriptions.planUnavailable'));
  const { total } = chosen.amounts;
  if ((expectedAmount ?? total) !== total)
    throw new AppError(
      'price_changed',
      say('subscriptions.priceChanged', { amount: readerFormat().money(total, currency) }),
    );

  const { feePercent, ...terms } = chosen;
  const plan = {
    ...terms,
    id: newId('plan'),
    // The goods are now a different share of the invoice. One that pays on all of it is left as is.
    feePercent: terms.amounts.commissionPercent ? feePercent : undefined,
  };
  await changeAtStripe(deps, row, () =>
    withLease(deps, subscriptions, row.id, () => chargeForPlan(deps, row, plan, allowPending)),
  );
}

export function discardPendingPlan(deps: Deps, row: SubscriptionRow): Promise<void> {
  return changeAtStripe(deps, row, async (id, account) =>
    voidPendingUpdate(deps, await deps.stripe.v1.subscriptions.retrieve(id, {}, account), account),
  );
}

/** The product's other recurring variants. */
async function findOtherPlans({ db, currency }: Deps, row: SubscriptionRow): Promise<OtherPlan[]> {
  if (row.status !== 'active' && row.status !== 'trialing') return [];
  // Stripe would credit the unused time of a period that was never paid for.
  if (row.renewalsPaused || row.isPeriodSkipped) return [];
  if (await isPeriodPaidBack(db, row)) return [];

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
