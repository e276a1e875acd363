import { z } from 'zod';
import type { Call } from '../api/operation';
import {
  boolean,
  integer,
  mergeMetadata,
  metadata,
  type Metadata,
  percent,
  unsettable,
} from '../api/params';
import { LATEST_TIME } from '../clock';
import { invalid, mustFind } from '../errors';
import { PLATFORM } from '../context';
import { changePlan } from './change-plan';
import { itemsParams, planAfter } from './items';
import type { SubscriptionRow } from './rows';
import { changeSubscription, isUnderWay, NOT_CANCELLING } from './subscriptions';

export const updateParams = z
  .strictObject({
    application_fee_percent: percent,
    cancel_at_period_end: boolean,
    cancel_at: unsettable(integer(0, LATEST_TIME)),
    metadata: unsettable(metadata),
    pause_collection: unsettable(z.strictObject({ behavior: z.literal('void') })),
    items: itemsParams,
    proration_behavior: z.enum(['always_invoice', 'none']),
    proration_date: integer(0, LATEST_TIME),
    billing_cycle_anchor: z.strictObject({ type: z.enum(['now', 'unchanged']) }),
    payment_behavior: z.enum(['allow_incomplete', 'error_if_incomplete', 'pending_if_incomplete']),
  })
  .partial();

type UpdateParams = z.output<typeof updateParams>;

export function updateSubscription(call: Call, params: UpdateParams): SubscriptionRow {
  const { sandbox, owner, id } = call;
  const { subscriptions } = sandbox.store;
  const before = mustFind(subscriptions, owner, id);
  if (!isUnderWay(before) && Object.keys(params).some((name) => name !== 'metadata'))
    throw invalid(`A subscription that is ${before.status} can change only its metadata.`);
  if (params.application_fee_percent !== undefined && owner === PLATFORM)
    throw invalid('Application fees require a connected account. Set the Stripe-Account header.');
  if (params.payment_behavior === 'pending_if_incomplete') checkCanWait(params);
  const waiting = waitingMetadata(params);

  // Change the plan last, so that its invoice has the new metadata.
  const subscription = withNewPlan(
    call,
    subscriptions.update(before, {
      metadata: waiting ? before.metadata : mergeMetadata(before.metadata, params.metadata),
      applicationFeePercent: params.application_fee_percent ?? before.applicationFeePercent,
      ...('pause_collection' in params && { isCollectionPaused: params.pause_collection !== null }),
      ...cancellationOf(before, params, sandbox.clock.now()),
    }),
    params,
  );
  if (subscription.endedAt !== null) return subscription;
  const { cancelsAtPeriodEnd, period } = subscription;
  return changeSubscription(
    sandbox,
    subscription,
    cancelsAtPeriodEnd ? { cancelAt: period.end } : {},
  );
}

function waitingMetadata(params: UpdateParams): Metadata | undefined {
  const canWait = params.payment_behavior === 'pending_if_incomplete' && params.items;
  return canWait ? (params.metadata ?? undefined) : undefined;
}

/** A pending update holds only metadata and what affects the invoice: items by price and quantity. */
function checkCanWait(params: UpdateParams): void {
  const param =
    ['application_fee_percent', 'cancel_at', 'cancel_at_period_end', 'pause_collection'].find(
      (name) => name in params,
    ) ?? (params.items?.some((item) => item.deleted ?? item.price_data) ? 'items' : undefined);
  if (param) throw invalid(`This use of ${param} is not supported in a pending update.`, { param });
}

function cancellationOf(
  { cancelsAtPeriodEnd }: SubscriptionRow,
  { cancel_at: cancelAt, cancel_at_period_end: atPeriodEnd }: UpdateParams,
  now: number,
): Partial<SubscriptionRow> {
  if (cancelAt === undefined) {
    if (atPeriodEnd) return { cancelsAtPeriodEnd: true, canceledAt: now };
    // A date set directly, as the portal sets it, can only be cleared through `cancel_at`.
    return atPeriodEnd === false && cancelsAtPeriodEnd ? NOT_CANCELLING : {};
  }
  if (atPeriodEnd !== undefined)
    throw invalid('Give cancel_at or cancel_at_period_end, not both.', { param: 'cancel_at' });
  if (cancelAt === null) return NOT_CANCELLING;
  if (cancelAt <= now) throw invalid('cancel_at must be in the future.', { param: 'cancel_at' });
  return { cancelAt, canceledAt: now, cancelsAtPeriodEnd: false };
}

function withNewPlan(
  call: Call,
  subscription: SubscriptionRow,
  params: UpdateParams,
): SubscriptionRow {
  const resetsAnchor = params.billing_cycle_anchor?.type === 'now';
  if (!params.items && !resetsAnchor) return subscription;
  if (!params.proration_behavior) {
    throw invalid(
      "Set proration_behavior to always_invoice or none. The sandbox does not support Stripe's default, create_prorations.",
      {
        code: 'parameter_missing',
        param: 'proration_behavior',
      },
    );
  }
  return changePlan(call.sandbox, subscription, planAfter(call, subscription, params.items ?? []), {
    prorates: params.proration_behavior === 'always_invoice',
    resetsAnchor,
    date: params.proration_date,
    ifDeclined: params.payment_behavior ?? 'allow_incomplete',
    metadata: waitingMetadata(params),
  });
}
