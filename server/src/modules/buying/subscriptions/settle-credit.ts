import { fromStripeAmount, sum, toStripeAmount } from '@markethall/shared/money';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { expanded, listAll, onAccount } from '../../../infra/stripe/client';
import { toUnixTime } from '../../../infra/time';
import { settlePeriods, spreadSpent } from './credit';
import type { PaidPeriod } from './paid-periods';
import type { SubscriptionRow } from './tables';

interface Credit {
  balance: number;
  withdrawn: number;
  spent: ReturnType<typeof spreadSpent>;
}

/**
 * Removes credit whose money was refunded or charged back, and restores it if the refund fails or
 * the dispute is won. Returns null if it changed the balance. What has been removed is read from
 * Stripe, so a restored backup cannot remove it twice. Requires `customer` to be expanded.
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
  if (periods.every(({ creditedAt }) => creditedAt === 0))
    return {
      balance: balanceOf(expanded(subscription.customer), currency),
      withdrawn: 0,
      spent: [],
    };

  const withdrawals = (
    await listAll(customers.listBalanceTransactions(customer, { limit: 100 }, account))
  ).filter(({ metadata }) => metadata?.markethall_period);
  // Read after the list. A sync that the list is stale for then repeats an idempotency key.
  const balance = balanceOf(await customers.retrieve(customer, {}, account), currency);
  const withdrawnFrom = (invoiceId: string): number =>
    sum(
      withdrawals
        .filter(({ metadata }) => metadata?.markethall_period === invoiceId)
        .map(({ amount }) => fromStripeAmount(amount, currency)),
    );
  const settled = settlePeriods(
    periods.map((period) => ({
      ...period,
      withdrawn: withdrawnFrom(period.invoiceId),
      recoversSpent: period.creditedAt >= toUnixTime(row.recoversCreditFrom),
    })),
    Math.max(0, -balance),
  );

  const behind = settled.find(({ toWithdraw, withdrawn }) => toWithdraw !== withdrawn);
  if (!behind) {
    const withdrawn = sum(settled.map((period) => period.withdrawn));
    return { balance, withdrawn, spent: settled.flatMap(spreadSpent) };
  }
  await customers.createBalanceTransaction(
    customer,
    {
      amount: toStripeAmount(behind.toWithdraw - behind.withdrawn, currency),
      currency,
      description: 'Credit adjusted for a refund or a chargeback',
      metadata: { markethall_period: behind.invoiceId },
    },
    { ...account, idempotencyKey: `${row.id}-credit-${withdrawals.length}` },
  );
  return null;
}

function balanceOf(
  customer: Stripe.Customer | Stripe.DeletedCustomer | null,
  currency: string,
): number {
  return !customer || customer.deleted ? 0 : fromStripeAmount(customer.balance, currency);
}
