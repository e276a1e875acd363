import { eq } from 'drizzle-orm';
import { onlyRow } from '../src/infra/db/database';
import type { Deps } from '../src/infra/deps';
import { createPlan } from '../src/modules/buying/seller-plans/edit-plans';
import { checkWhere } from '../src/modules/buying/seller-plans/jobs';
import { subscribe } from '../src/modules/buying/seller-plans/subscribe';
import { sellerPlans, sellerPlanSubscriptions } from '../src/modules/buying/seller-plans/tables';
import { sellers } from '../src/modules/people/sellers/tables';
import { fromCents } from './prices';
import type { SandboxRemote } from './sandbox-remote';

/** Not the shop that visitors sign in to, so that they can try subscribing themselves. */
const SUBSCRIBER = 'Inkwell Lane';

export async function addSellerPlans(deps: Deps, sandbox: SandboxRemote): Promise<void> {
  const { db, currency } = deps;
  if ((await db.$count(sellerPlans)) > 0) return;
  const add = (
    name: string,
    cents: number,
    interval: 'month' | 'year',
    commissionPercent: number,
  ) => createPlan(deps, { name, price: fromCents(cents, currency), interval, commissionPercent });

  const { id: planId } = await add('Maker', 1900, 'month', 6);
  await add('Studio', 4900, 'month', 4);
  await add('Studio yearly', 49_000, 'year', 4);

  const { id } = onlyRow(await db.select().from(sellers).where(eq(sellers.name, SUBSCRIBER)));
  await sandbox.submit((await subscribe(deps, id, { planId })).url, { card: '4242424242424242' });
  await checkWhere(deps, eq(sellerPlanSubscriptions.sellerId, id));
}
