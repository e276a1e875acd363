import type { LedgerAccount } from '@markethall/shared';
import { fromStripeAmount, sum } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { expanded, idOf, onAccountOrPlatform } from '../../../infra/stripe/client';
import { rateLimited } from '../../../infra/stripe/rate-limit';
import {
  bookPlanChargeJob,
  findPlanPayer,
  repairPlanCharge,
  subscriptions,
  syncSubscription,
} from '../../buying';
import {
  bookChargeFeeJob,
  chargeFeeOf,
  disputeFeeOf,
  findPaymentByCharge,
  isDebited,
  isDisputeStale,
  syncDispute,
  syncRefunds,
} from '../../money';
import type { Check, Source } from './check';

// Stripe lists that exist on both the platform account and connected accounts.

const BALANCES: LedgerAccount[] = ['platform_balance', 'seller_balance'];

export function charges(deps: Deps, account: string | null): Source<Stripe.Charge> {
  const { db, stripe } = deps;
  const options = onAccountOrPlatform(account);
  return {
    list: (params) =>
      stripe.v1.charges.list({ ...params, expand: ['data.balance_transaction'] }, options),
    retrieve: (id) => stripe.v1.charges.retrieve(id, { expand: ['balance_transaction'] }, options),
    pathOf: ({ id }) => `payments/${id}`,
    checksOf: (charge) => checksOfCharge(charge, account),
    async isExternal(charge) {
      const { id, application_fee_amount } = charge;
      if (application_fee_amount || !(await isOutsideMarketplace(deps, id, account))) return false;
      // A missed renewal that paid no commission looks the same until it has been synced.
      await rateLimited(deps, () => syncSubscriptionsOf(deps, charge)).catch((err: unknown) =>
        deps.log.warn({ err, id }, 'Reconciliation could not sync a subscription'),
      );
      return isOutsideMarketplace(deps, id, account);
    },
    async repair(charge) {
      const payment = await findPaymentByCharge(db, charge.id, account);
      if (payment) return bookChargeFeeJob.run(deps, { paymentId: payment.id });
      return account ? syncSubscriptionsOf(deps, charge) : repairPlanCharge(deps, charge);
    },
  };
}

async function syncSubscriptionsOf(deps: Deps, { customer }: Stripe.Charge): Promise<void> {
  if (!customer) return;
  const rows = await deps.db
    .select()
    .from(subscriptions)
    .where(eq(subscriptions.stripeCustomerId, idOf(customer)));
  for (const row of rows) await syncSubscription(deps, row);
}

export function refunds(deps: Deps, account: string | null): Source<Stripe.Refund> {
  const { db, stripe } = deps;
  const options = onAccountOrPlatform(account);
  return {
    list: (params) => stripe.v1.refunds.list(params, options),
    retrieve: (id) => stripe.v1.refunds.retrieve(id, {}, options),
    pathOf: ({ charge, id }) => `payments/${charge ? idOf(charge) : id}`,
    checksOf(refund) {
      // A transfer reversal appears as a refund on the connected account.
      if (refund.source_transfer_reversal) return [];
      const amount = isDebited(refund) ? -fromStripeAmount(refund.amount, refund.currency) : 0;
      return [
        {
          subject: 'refund',
          stripeId: refund.id,
          amount,
          kinds: ['refund', 'refund_paid', 'refund_failed', 'plan_refund'],
          accounts: BALANCES,
        },
      ];
    },
    isExternal: ({ charge }) => isOutsideMarketplace(deps, charge, account),
    async repair({ charge }) {
      const payment = await findPaymentByCharge(db, charge, account);
      if (payment) await syncRefunds(deps, payment);
      else if (charge) await bookPlanChargeJob.run(deps, { chargeId: idOf(charge) });
    },
  };
}

export function disputes(deps: Deps, account: string | null): Source<Stripe.Dispute> {
  const { stripe } = deps;
  const options = onAccountOrPlatform(account);
  return {
    list: (params) => stripe.v1.disputes.list(params, options),
    retrieve: (id) => stripe.v1.disputes.retrieve(id, {}, options),
    pathOf: ({ id }) => `disputes/${id}`,
    checksOf({ id, amount, currency, balance_transactions: balanceTransactions }) {
      const disputed = { amount: fromStripeAmount(amount, currency), currency };
      // A balance transaction in another currency is taken to cover the whole disputed amount.
      const netOf = (balanceTransaction: Stripe.BalanceTransaction): number =>
        balanceTransaction.currency === currency
          ? fromStripeAmount(balanceTransaction.net, currency)
          : Math.sign(balanceTransaction.amount) * disputed.amount -
            disputeFeeOf(balanceTransaction, disputed);
      return [
        {
          subject: 'dispute',
          stripeId: id,
          amount: sum(balanceTransactions.map(netOf)),
          kinds: ['dispute', 'dispute_won', 'dispute_fee', 'plan_dispute'],
          accounts: BALANCES,
        },
      ];
    },
    // The dispute of a plan payment is only in the ledger, so it has no status to compare.
    isStale: async (dispute) =>
      (await isDisputeStale(deps.db, dispute)) && !(await findPlanPayer(deps.db, dispute.charge)),
    isExternal: ({ charge }) => isOutsideMarketplace(deps, charge, account),
    async repair({ id, charge }) {
      await syncDispute(deps, { objectId: id, account });
      await bookPlanChargeJob.run(deps, { chargeId: idOf(charge) });
    },
  };
}

function checksOfCharge(charge: Stripe.Charge, account: string | null): Check[] {
  // A transfer appears as a charge on the connected account.
  if (charge.source_transfer) return [];
  const { id: stripeId, currency, status } = charge;
  const paid = (amount: number | null): number =>
    status === 'succeeded' ? fromStripeAmount(amount ?? 0, currency) : 0;
  const balanceTransaction = expanded(charge.balance_transaction);
  const fee =
    balanceTransaction && status === 'succeeded'
      ? chargeFeeOf(balanceTransaction, paid(charge.amount))
      : 0;

  const checks: Check[] = [
    {
      subject: 'charge',
      stripeId,
      amount: paid(charge.amount),
      kinds: ['sale', 'plan_payment'],
      accounts: BALANCES,
    },
    { subject: 'stripe_fee', stripeId, amount: -fee, kinds: ['charge_fee'], accounts: BALANCES },
  ];
  if (!account) return checks;
  const commission = paid(charge.application_fee_amount);
  return [
    ...checks,
    {
      subject: 'application_fee',
      stripeId,
      amount: commission,
      kinds: ['sale'],
      accounts: ['platform_balance'],
    },
  ];
}

/** A seller with a full Stripe Dashboard may also take payments outside the marketplace. */
async function isOutsideMarketplace(
  { db, connectMode }: Deps,
  charge: string | { id: string } | null,
  account: string | null,
): Promise<boolean> {
  return (
    connectMode === 'seller' &&
    account !== null &&
    !(await findPaymentByCharge(db, charge, account))
  );
}
