import { fromStripeAmount } from '@markethall/shared/money';
import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { idOf, onAccount } from '../../../infra/stripe/client';
import {
  bookPlatformFee,
  type Exchange,
  exchangeOfFee,
  findFirstPaymentTime,
  isLostAndReversed,
  isPayoutReturned,
  isPayoutStale,
  listPlatformFees,
  recoverFeeRefunds,
  recoverTransfers,
  syncPayout,
} from '../../money';
import type { Source } from './check';

// Stripe lists of money moving between the platform, its sellers and their banks.

export function transfers(deps: Deps): Source<Stripe.Transfer> {
  const { stripe } = deps;
  return {
    list: (params) => stripe.v1.transfers.list(params),
    retrieve: (id) => stripe.v1.transfers.retrieve(id),
    shopAccountOf: ({ destination }) => (destination ? idOf(destination) : undefined),
    pathOf: ({ id }) => `connect/transfers/${id}`,
    checksOf: ({ id, amount, amount_reversed, currency }) => [
      {
        subject: 'transfer',
        stripeId: id,
        amount: fromStripeAmount(amount - amount_reversed, currency),
        kinds: ['transfer', 'reversal'],
        accounts: ['seller_balance'],
      },
    ],
    isStale: (transfer) => isLostAndReversed(deps.db, transfer),
    async repair({ transfer_group: orderId }) {
      if (orderId) await recoverTransfers(deps, orderId);
    },
  };
}

type ExchangedFee = Stripe.ApplicationFee & { exchange: Exchange };

export function applicationFees(deps: Deps): Source<ExchangedFee> {
  const { stripe } = deps;
  async function withExchange(fee: Stripe.ApplicationFee): Promise<ExchangedFee> {
    return { ...fee, exchange: await exchangeOfFee(deps, fee) };
  }
  return {
    async list(params) {
      const page = await stripe.v1.applicationFees.list(params);
      const data = [];
      for (const fee of page.data) data.push(await withExchange(fee));
      return { ...page, data };
    },
    retrieve: (id) => stripe.v1.applicationFees.retrieve(id).then(withExchange),
    shopAccountOf: ({ account }) => idOf(account),
    pathOf: ({ id }) => `connect/application_fees/${id}`,
    checksOf: ({ charge, amount_refunded, exchange }) => [
      {
        subject: 'fee_refund',
        stripeId: idOf(charge),
        amount: exchange.fromStripe(amount_refunded),
        tolerance: exchange.tolerance,
        kinds: ['fee_refund'],
        accounts: ['seller_balance'],
      },
    ],
    repair: (fee) => recoverFeeRefunds(deps, fee),
  };
}

export function platformFees(deps: Deps, type: string): Source<Stripe.BalanceTransaction> {
  const { db } = deps;
  return {
    list: (params) => listPlatformFees(deps, { ...params, type }),
    pathOf: () => 'balance/all-activity',
    checksOf: ({ id, net, currency }) => [
      {
        subject: 'stripe_fee',
        stripeId: id,
        amount: fromStripeAmount(net, currency),
        kinds: ['platform_fee'],
        accounts: ['platform_balance'],
      },
    ],
    isExternal: async ({ created }) => created < ((await findFirstPaymentTime(db)) ?? Infinity),
    repair: (fee) => bookPlatformFee(deps, fee),
  };
}

/**
 * The platform's losses on direct charges. Always reported, for the owner to raise with the seller.
 */
export function collections({ stripe }: Deps): Source<Stripe.BalanceTransaction> {
  return {
    list: (params) =>
      stripe.v1.balanceTransactions.list({
        ...params,
        type: 'connect_collection_transfer',
        expand: ['data.source'],
      }),
    shopAccountOf: ({ source }) =>
      typeof source === 'object' && source?.object === 'connect_collection_transfer'
        ? idOf(source.destination)
        : undefined,
    pathOf: () => 'balance/all-activity',
    checksOf: ({ id, net, currency }) => [
      {
        subject: 'collection',
        stripeId: id,
        amount: fromStripeAmount(net, currency),
        kinds: [],
        accounts: [],
      },
    ],
    repair: () => Promise.resolve(),
  };
}

export function payouts(deps: Deps, account: string): Source<Stripe.Payout> {
  const { stripe } = deps;
  return {
    list: (params) => stripe.v1.payouts.list(params, onAccount(account)),
    retrieve: (id) => stripe.v1.payouts.retrieve(id, {}, onAccount(account)),
    pathOf: ({ id }) => `payouts/${id}`,
    checksOf(payout) {
      const isBooked = payout.currency === deps.currency && !isPayoutReturned(payout);
      const amount = isBooked ? fromStripeAmount(payout.amount, payout.currency) : 0;
      return [
        {
          subject: 'payout',
          stripeId: payout.id,
          amount,
          kinds: ['payout', 'payout_failed'],
          accounts: ['seller_bank'],
        },
      ];
    },
    isStale: (payout) => isPayoutStale(deps.db, payout),
    repair: ({ id }) => syncPayout(deps, { objectId: id, account }),
  };
}
