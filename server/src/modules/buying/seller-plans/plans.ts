import type { ManagedSellerPlan, SellerPlan, SellerPlanChoice } from '@markethall/shared';
import { and, count, eq, not, notInArray, type SQL } from 'drizzle-orm';
import { foundRow, onlyRow, type Queryable } from '../../../infra/db/database';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import { sellerPlans, sellerPlanSubscriptions, sellerPlanTerms as terms } from './tables';

/** The columns of a `SellerPlan`, for a query that joins a plan to one version of its terms. */
export const planColumns = {
  id: sellerPlans.id,
  name: sellerPlans.name,
  termsId: terms.id,
  price: terms.price,
  interval: terms.interval,
  commissionPercent: terms.commissionPercent,
  productLimit: terms.productLimit,
};

/** Whether a subscription has been paid for once, and has not ended. */
export const isRunning = notInArray(sellerPlanSubscriptions.status, ['awaiting_payment', 'ended']);

const isOffered = and(terms.isCurrent, not(sellerPlans.isRetired));

export function listOfferedPlans(db: Queryable): Promise<SellerPlan[]> {
  return selectPlans(db, isOffered);
}

export async function getPlanOnTerms(db: Queryable, termsId: string): Promise<SellerPlan> {
  return onlyRow(await selectPlans(db, eq(terms.id, termsId)));
}

/** Throws unless the plan is still on offer, on the terms that the seller saw. */
export async function getChosenPlan(
  db: Queryable,
  { planId, termsId }: SellerPlanChoice,
): Promise<SellerPlan> {
  const [plan] = await selectPlans(db, and(isOffered, eq(sellerPlans.id, planId)));
  if (!plan) throw new AppError('product_unavailable', say('sellerPlans.unavailable'));
  if (termsId && termsId !== plan.termsId)
    throw new AppError('price_changed', say('sellerPlans.termsChanged'));
  return plan;
}

export function listManagedPlans(db: Queryable, planId?: string): Promise<ManagedSellerPlan[]> {
  const subscribers = db
    .select({ planId: terms.planId, id: sellerPlanSubscriptions.id })
    .from(sellerPlanSubscriptions)
    .innerJoin(terms, eq(terms.id, sellerPlanSubscriptions.termsId))
    .where(isRunning)
    .as('subscribers');
  return db
    .select({
      ...planColumns,
      isRetired: sellerPlans.isRetired,
      subscriberCount: count(subscribers.id),
    })
    .from(sellerPlans)
    .innerJoin(terms, and(eq(terms.planId, sellerPlans.id), terms.isCurrent))
    .leftJoin(subscribers, eq(subscribers.planId, sellerPlans.id))
    .where(planId === undefined ? undefined : eq(sellerPlans.id, planId))
    .groupBy(sellerPlans.id, terms.id)
    .orderBy(sellerPlans.isRetired, terms.interval, terms.price, sellerPlans.id);
}

export async function getManagedPlan(db: Queryable, planId: string): Promise<ManagedSellerPlan> {
  return foundRow(await listManagedPlans(db, planId), 'sellerPlan');
}

function selectPlans(db: Queryable, where: SQL | undefined): Promise<SellerPlan[]> {
  return db
    .select(planColumns)
    .from(sellerPlans)
    .innerJoin(terms, eq(terms.planId, sellerPlans.id))
    .where(where)
    .orderBy(terms.interval, terms.price, sellerPlans.id);
}
