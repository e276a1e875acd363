import type { SellerStatus } from '@markethall/shared';
import type Stripe from 'stripe';
import { describeRequirements } from './requirements';
import type { SellerRow } from './tables';

/** The sections that `accountStateOf` reads. Stripe omits them unless they are requested. */
export const ACCOUNT_SECTIONS: Stripe.V2.Core.AccountRetrieveParams['include'] = [
  'configuration.merchant',
  'configuration.recipient',
  'requirements',
];

export type AccountState = Pick<
  SellerRow,
  | 'status'
  | 'chargesEnabled'
  | 'payoutsEnabled'
  | 'transfersEnabled'
  | 'detailsSubmitted'
  | 'requirements'
>;

export function accountStateOf(account: Stripe.V2.Core.Account): AccountState {
  const { merchant, recipient } = account.configuration ?? {};
  const requirements = describeRequirements(account.requirements?.entries ?? []);
  const needsSeller = requirements.some(
    ({ due, waitingOn }) => due === 'now' && waitingOn === 'seller',
  );
  const status = statusOf(account, needsSeller);
  const payouts =
    merchant?.capabilities?.stripe_balance?.payouts ??
    recipient?.capabilities?.stripe_balance?.payouts;
  return {
    status,
    chargesEnabled: status === 'active',
    payoutsEnabled: !account.closed && payouts?.status === 'active',
    transfersEnabled:
      recipient?.capabilities?.stripe_balance?.stripe_transfers?.status === 'active',
    detailsSubmitted: !needsSeller,
    requirements,
  };
}

function statusOf(
  { closed, configuration }: Stripe.V2.Core.Account,
  needsSeller: boolean,
): SellerStatus {
  const cards = configuration?.merchant?.capabilities?.card_payments?.status;
  if (closed || cards === 'rejected' || cards === 'unsupported') return 'rejected';
  if (cards === 'active') return 'active';
  return needsSeller ? 'action_needed' : 'in_review';
}
