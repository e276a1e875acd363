import type { ReviewedEvidence } from '@markethall/shared';
import { eq } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { MINUTE } from '../../../infra/time';
import { say } from '../../../infra/words';
import type { Staff } from '../../orders';
import { onPaymentAccount } from '../payments/queries';
import { checkReviewed } from './check-reviewed';
import type { DisputeDetails } from './dispute-details';
import { checkNeedsResponse, lockDispute, readFile } from './edit-draft';
import { toStripeEvidence } from './evidence';
import { mayRespond } from './queries';
import { syncDispute } from './sync-dispute';
import { disputes } from './tables';

const TYPES: Partial<Record<string, string>> = {
  pdf: 'application/pdf',
  jpg: 'image/jpeg',
  png: 'image/png',
};

/** Long enough to upload the files. It matters only if the process crashes while submitting. */
const SUBMIT_LEASE = 5 * MINUTE;

export async function submitEvidence(
  deps: Deps,
  found: DisputeDetails,
  viewer: Staff,
  reviewed?: ReviewedEvidence,
): Promise<void> {
  checkMayRespond(found, viewer);
  const frozen = await freezeDraft(deps, found, viewer, reviewed);
  try {
    await sendEvidence(deps, frozen);
  } finally {
    await deps.db
      .update(disputes)
      .set({ submittingUntil: null })
      .where(eq(disputes.id, found.row.id));
  }
}

/** Returns the draft to send, and blocks edits, which would be accepted but never reach the bank. */
function freezeDraft(
  { db, now }: Deps,
  found: DisputeDetails,
  viewer: Staff,
  reviewed: ReviewedEvidence | undefined,
): Promise<DisputeDetails> {
  return db.transaction(async (tx) => {
    const row = await lockDispute(tx, found.row.id);
    checkNeedsResponse(row);
    const sellerOrders = found.sellerOrders.map((one) => ({
      ...one,
      evidence: row.evidence[one.sellerOrder.id] ?? one.evidence,
    }));
    const draft = { ...found, row, sellerOrders };
    if (reviewed) checkReviewed(draft, viewer, reviewed);
    const submittingUntil = new Date(now().getTime() + SUBMIT_LEASE);
    await tx.update(disputes).set({ submittingUntil }).where(eq(disputes.id, row.id));
    return draft;
  });
}

function sendEvidence(deps: Deps, found: DisputeDetails): Promise<void> {
  const { db, stripe, now } = deps;
  const { row, payment } = found;
  return respond(deps, found, async () => {
    const evidence = toStripeEvidence(found);
    for (const stored of row.files) {
      const { filename: name, content: data } = await readFile(deps, stored);
      const file = { data, name, type: TYPES[name.slice(-3)] };
      evidence[stored.kind] = (
        await stripe.v1.files.create(
          { purpose: 'dispute_evidence', file },
          onPaymentAccount(payment),
        )
      ).id;
    }
    await stripe.v1.disputes.update(
      row.stripeDisputeId,
      { evidence, submit: true },
      onPaymentAccount(payment),
    );
    await db.update(disputes).set({ submittedAt: now() }).where(eq(disputes.id, row.id));
  });
}

export async function concedeDispute(
  deps: Deps,
  found: DisputeDetails,
  viewer: Staff,
): Promise<void> {
  checkMayRespond(found, viewer);
  await respond(deps, found, () =>
    deps.stripe.v1.disputes.close(found.row.stripeDisputeId, {}, onPaymentAccount(found.payment)),
  );
}

function checkMayRespond(found: DisputeDetails, viewer: Staff): void {
  checkNeedsResponse(found.row);
  if (!mayRespond(found, viewer)) {
    throw new AppError('step_not_possible', say('disputes.ownerAnswers'));
  }
}

async function respond(
  deps: Deps,
  found: DisputeDetails,
  send: () => Promise<unknown>,
): Promise<void> {
  // Sync even after an error: Stripe may have received the response, or the status may have
  // changed.
  await send().finally(() =>
    syncDispute(deps, {
      objectId: found.row.stripeDisputeId,
      account: found.payment.stripeAccountId,
    }),
  );
}
