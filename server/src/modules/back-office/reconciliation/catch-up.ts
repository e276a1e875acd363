import { and, eq, inArray, isNotNull } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { rateLimited } from '../../../infra/stripe/rate-limit';
import { checkPlanJob, listOpenPlanPages, syncPayment } from '../../buying';
import { checkRefundJob, getPayment, refunds, sendTransfer, transfers } from '../../money';
import { payments } from '../../orders';

/** Runs the sweepers' pending work now. Returns how many payments changed status. */
export async function catchUp(deps: Deps): Promise<number> {
  const { db, log } = deps;
  // A failure will show up as a difference, and must not stop the rest.
  const attempt = (work: () => Promise<unknown>): Promise<unknown> =>
    rateLimited(deps, work).catch((err: unknown) =>
      log.warn({ err }, 'Reconciliation could not sync a pending payment, refund or transfer'),
    );

  let moved = 0;
  for (const payment of await db
    .select()
    .from(payments)
    .where(and(isNotNull(payments.nextCheckAt), isNotNull(payments.stripeSessionId)))) {
    await attempt(() => syncPayment(deps, payment));
    if ((await getPayment(db, payment.id)).status !== payment.status) moved += 1;
  }
  for (const { id } of await db
    .select()
    .from(refunds)
    .where(inArray(refunds.status, ['sending', 'pending']))) {
    await attempt(() => checkRefundJob.run(deps, { id }));
  }
  for (const { id } of await db
    .select()
    .from(transfers)
    .where(eq(transfers.status, 'owed'))
    .orderBy(transfers.id)) {
    await attempt(() => sendTransfer(deps, id));
  }
  for (const page of await listOpenPlanPages(db)) await attempt(() => checkPlanJob.run(deps, page));
  return moved;
}
