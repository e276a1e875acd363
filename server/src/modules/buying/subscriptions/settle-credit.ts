import { currencyRules, fromStripeAmount, sum, toStripeAmount } from '@markethall/shared/money';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { expanded, listAll, onAccount } from '../../../infra/stripe/client';
import { toUnixTime } from '../../../infra/time';
import { creditToRestore, settlePeriods, spreadSpent } from './credit';
import type { PaidPeriod } from './paid-periods';
import type { SubscriptionRow } from './tables';

interface Credit {
  balance: number;
  withdrawn: number;
  spent: ReturnType<typeof spreadSpent>;
}

/** The metadata keys that name the period an adjustment is for. */
const WITHDRAWAL = 'markethall_period';
const RESTORATION = 'markethall_refunded_period';

/**
 * Removes credit whose money was refunded or charged back, and restores credit that paid for
 * something refunded. Each is undone if the refund fails or the dispute is won. Returns null if it
 * changed the balance. Earlier adjustments are read from Stripe, so a restored backup cannot repeat
 * one. Requires `customer` to be expanded.
 */
export async function settleCredit(
  { stripe, currency }: Deps,
  row: SubscriptionRow,
  subscription: Stripe.Subscription,
  periods: PaidPeriod[],
): Promise<Credit | null> {
  const { customers } = stripe.v1;
  const { stripeCustomerId: customer } = row;
  const account = onAccount(row.stripeAccountId);
  if (periods.every(({ creditedAt, paidWithCredit }) => creditedAt === 0 && paidWithCredit === 0))
    return {
      balance: balanceOf(expanded(subscription.customer), currency),
      withdrawn: 0,
      spent: [],
    };

  const adjustments = (
    await listAll(customers.listBalanceTransactions(customer, { limit: 100 }, account))
  ).filter(({ metadata }) => metadata?.[WITHDRAWAL] ?? metadata?.[RESTORATION]);
  // Read after the list. A sync that the list is stale for then repeats an idempotency key.
  const balance = balanceOf(await customers.retrieve(customer, {}, account), currency);
  const totalOf = (list: Stripe.CustomerBalanceTransaction[]): number =>
    sum(list.map(({ amount }) => fromStripeAmount(amount, currency)));
  const adjusted = (kind: string, invoiceId: string): number =>
    totalOf(adjustments.filter(({ metadata }) => metadata?.[kind] === invoiceId));
  const settled = settlePeriods(
    periods.map((period) => ({
      ...period,
      withdrawn: adjusted(WITHDRAWAL, period.invoiceId),
      recoversSpent: period.creditedAt >= toUnixTime(row.recoversCreditFrom),
    })),
    Math.max(0, -balance),
  );

  // Restoring comes first, because it changes how much credit counts as spent.
  const { step } = currencyRules(currency);
  const next = [
    ...periods.map((period) => ({
      metadata: { [RESTORATION]: period.invoiceId },
      amount: -creditToRestore(period, step) - adjusted(RESTORATION, period.invoiceId),
    })),
    ...settled.map(({ invoiceId, toWithdraw, withdrawn }) => ({
      metadata: { [WITHDRAWAL]: invoiceId },
      amount: toWithdraw - withdrawn,
    })),
  ].find(({ amount }) => amount !== 0);
  if (!next)
    return { balance, withdrawn: totalOf(adjustments), spent: settled.flatMap(spreadSpent) };

  await customers.createBalanceTransaction(
    customer,
    {
      amount: toStripeAmount(next.amount, currency),
      currency,
      description: 'Credit adjusted for a refund or a chargeback',
      metadata: next.metadata,
    },
    { ...account, idempotencyKey: `${row.id}-credit-${adjustments.length}` },
  );
  return null;
}

function balanceOf(
  customer: Stripe.Customer | Stripe.DeletedCustomer | null,
  currency: string,
): number {
  return !customer || customer.deleted ? 0 : fromStripeAmount(customer.balance, currency);
}
