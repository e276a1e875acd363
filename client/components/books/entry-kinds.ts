import type { EntryKind } from '@markethall/shared';

export const ENTRY_KINDS: Record<EntryKind, string> = {
  sale: 'Sale',
  transfer: 'Transfer',
  reversal: 'Transfer taken back',
  fee_refund: 'Commission given back',
  refund: 'Refund',
  refund_failed: 'Failed refund',
  dispute: 'Chargeback',
  dispute_won: 'Chargeback won',
  dispute_fee: 'Chargeback fee',
  charge_fee: 'Stripe’s fee',
  platform_fee: 'Fee billed by Stripe',
  payout: 'Payout',
  payout_failed: 'Failed payout',
};
