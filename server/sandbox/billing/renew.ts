import { canCharge } from '../accounts/verification';
import type { Sandbox } from '../context';
import { invalid } from '../errors';
import { finishCharge } from '../payments/charges';
import { DEBIT_RETURNED, DECLINED, type Decline } from '../payments/methods';
import { billPeriod, concludeInvoice } from './invoices';
import { periodsAfter } from './periods';
import type { SubscriptionRow } from './rows';
import { changeSubscription, isUnderWay } from './subscriptions';

type Outcome = 'paid' | 'failed';

/** Ends the current period: bills the next one, or cancels if that was asked. */
export function renewSubscription(
  sandbox: Sandbox,
  current: SubscriptionRow,
  outcome?: Outcome,
): SubscriptionRow {
  if (!isUnderWay(current))
    throw invalid(`A subscription that is ${current.status} cannot be renewed.`);
  if (current.cancelAt !== null) {
    return changeSubscription(sandbox, current, { status: 'canceled', endedAt: current.cancelAt });
  }

  const periodsBilled = current.periodsBilled + 1;
  const period = {
    start: current.period.end,
    end: periodsAfter(current.anchor, current.recurring, periodsBilled),
  };
  const subscription = sandbox.store.subscriptions.update(current, { periodsBilled, period });

  const { invoice, charge } = billPeriod(sandbox, subscription, subscription.items);
  const decline = charge ? declineOf(sandbox, subscription, outcome) : undefined;
  if (charge) finishCharge(sandbox, charge, decline);
  concludeInvoice(sandbox, invoice, decline ? 'open' : 'paid');
  return changeSubscription(sandbox, subscription, { status: decline ? 'past_due' : 'active' });
}

/** Without an outcome, the saved payment method decides. */
function declineOf(
  sandbox: Sandbox,
  { owner, method }: SubscriptionRow,
  outcome?: Outcome,
): Decline | undefined {
  if (outcome === 'failed' || !canCharge(sandbox, owner))
    return method.type === 'card' ? DECLINED : DEBIT_RETURNED;
  return outcome === 'paid' ? undefined : method.decline;
}
