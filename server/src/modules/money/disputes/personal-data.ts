import { eq, inArray, type SQL } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import type { PersonalData } from '../../../infra/feature';
import type { Job } from '../../../infra/jobs/job';
import { dropUnsentMail } from '../../core';
import { blockDeletionForOrders, orders, sellerOrders } from '../../orders';
import { refuseUnfinishedShops } from '../../people';
import { keyOf } from './edit-draft';
import { isOpen } from './status';
import { type DisputeRow, disputes } from './tables';

/** Deleting a file cannot be rolled back, so a job does it after the transaction commits. */
export const removeEvidenceFileJob: Job<{ id: string }> = {
  name: 'disputes.remove-file',
  title: 'removal',
  pool: 'background',
  run: ({ storage }, file) => storage.remove(keyOf(file)),
};

export const personalData: PersonalData = {
  async export({ db }, user) {
    const found = await selectDisputes(db, eq(orders.buyerId, user.id));
    return {
      disputes: found.map(({ number, row: { status, reason, amount, createdAt } }) => ({
        orderNumber: number,
        status,
        reason,
        amount,
        createdAt,
      })),
    };
  },

  async erase({ jobs }, tx, user) {
    const found = await selectDisputes(tx, eq(orders.buyerId, user.id));
    blockDeletionForOrders('disputes', found.filter(isUndecided));
    await refuseUnfinishedShops(tx, user.id, 'disputes', async (sellerId) =>
      (await selectDisputes(tx, eq(sellerOrders.sellerId, sellerId))).some(isUndecided),
    );

    // Evidence holds the buyer's personal data, such as their messages and delivery address.
    const ids = found.map(({ row }) => row.id);
    await tx.update(disputes).set({ evidence: {}, files: [] }).where(inArray(disputes.id, ids));
    for (const { id } of found.flatMap(({ row }) => row.files))
      await jobs.enqueue(tx, removeEvidenceFileJob, { id });
    await dropUnsentMail(tx, ids);
  },
};

function isUndecided({ row }: { row: DisputeRow }): boolean {
  return isOpen(row.status);
}

function selectDisputes(db: Queryable, whose: SQL): Promise<{ row: DisputeRow; number: number }[]> {
  return db
    .selectDistinctOn([disputes.id], { row: disputes, number: orders.number })
    .from(disputes)
    .innerJoin(sellerOrders, eq(sellerOrders.paymentId, disputes.paymentId))
    .innerJoin(orders, eq(orders.id, sellerOrders.orderId))
    .where(whose)
    .orderBy(disputes.id);
}
