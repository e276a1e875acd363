import { eq } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { say } from '../../../infra/words';
import type { Staff } from '../../orders';
import { onPaymentAccount } from '../payments/queries';
import type { DisputeDetails } from './dispute-details';
import { checkNeedsResponse, readFile } from './edit-draft';
import { toStripeEvidence } from './evidence';
import { mayRespond } from './queries';
import { syncDispute } from './sync-dispute';
import { disputes } from './tables';

const TYPES: Partial<Record<string, string>> = {
  pdf: 'application/pdf',
  jpg: 'image/jpeg',
  png: 'image/png',
};

export function submitEvidence(deps: Deps, found: DisputeDetails, viewer: Staff): Promise<void> {
  const { db, stripe, now } = deps;
  const { row, payment } = found;
  return respond(deps, found, viewer, async () => {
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

export function concedeDispute(deps: Deps, found: DisputeDetails, viewer: Staff): Promise<void> {
  return respond(deps, found, viewer, () =>
    deps.stripe.v1.disputes.close(found.row.stripeDisputeId, {}, onPaymentAccount(found.payment)),
  );
}

async function respond(
  deps: Deps,
  found: DisputeDetails,
  viewer: Staff,
  send: () => Promise<unknown>,
): Promise<void> {
  checkNeedsResponse(found.row);
  if (!mayRespond(found, viewer)) {
    throw new AppError('step_not_possible', say('disputes.ownerAnswers'));
  }
  // Sync even after an error: Stripe may have received the response, or the status may have
  // changed.
  await send().finally(() =>
    syncDispute(deps, {
      objectId: found.row.stripeDisputeId,
      account: found.payment.stripeAccountId,
    }),
  );
}
