import type { ManagedSellerPlan, NewSellerPlan, SellerPlanChange } from '@markethall/shared';
import { chargeProblem } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import { isDeepStrictEqual } from 'node:util';
import { lockName } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { mergeEdit } from '../../../infra/edits/merge-edit';
import { invalidField } from '../../../infra/errors';
import { newId } from '../../../infra/ids';
import { sayAmountProblem } from '../../../infra/words';
import { getManagedPlan } from './plans';
import { prepareStripeJob } from './stripe-catalogue';
import { sellerPlans, sellerPlanTerms } from './tables';

export async function createPlan(
  deps: Deps,
  { name, ...terms }: NewSellerPlan,
): Promise<ManagedSellerPlan> {
  checkPrice(terms.price, deps.currency);
  const planId = newId('sellerplan');
  return deps.db.transaction(async (tx) => {
    await tx.insert(sellerPlans).values({ id: planId, name });
    await tx.insert(sellerPlanTerms).values({ id: newId('terms'), planId, ...terms });
    await deps.jobs.enqueue(tx, prepareStripeJob, { planId });
    return getManagedPlan(tx, planId);
  });
}

/** A new name applies to everyone. New terms apply only to shops that choose the plan afterwards. */
export async function updatePlan(
  deps: Deps,
  planId: string,
  edit: SellerPlanChange,
): Promise<ManagedSellerPlan> {
  if (edit.price !== undefined) checkPrice(edit.price, deps.currency);
  return deps.db.transaction(async (tx) => {
    await lockName(tx, `seller-plan:${planId}`);
    const before = await getManagedPlan(tx, planId);
    const { name, isRetired, ...changes } = mergeEdit(edit, before);
    await tx
      .update(sellerPlans)
      .set({ name: name ?? before.name, isRetired })
      .where(eq(sellerPlans.id, planId));
    if (name && name !== before.name) await deps.jobs.enqueue(tx, prepareStripeJob, { planId });

    const { price, interval, commissionPercent, productLimit } = before;
    const oldTerms = { price, interval, commissionPercent, productLimit };
    const newTerms = { ...oldTerms, ...changes };
    if (!isDeepStrictEqual(oldTerms, newTerms)) {
      await tx
        .update(sellerPlanTerms)
        .set({ isCurrent: false })
        .where(eq(sellerPlanTerms.id, before.termsId));
      await tx.insert(sellerPlanTerms).values({ id: newId('terms'), planId, ...newTerms });
    }
    return getManagedPlan(tx, planId);
  });
}

function checkPrice(price: number, currency: string): void {
  const problem = chargeProblem(price, currency);
  if (problem) throw invalidField('price', sayAmountProblem(problem, currency));
}
