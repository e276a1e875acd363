import type { EntryKind } from '@markethall/shared';
import { useTranslations } from 'next-intl';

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

/** In the order of events: sales first, and each thing before what undoes it. */
export function useEntryKinds(): Record<EntryKind, string> {
  const t = useTranslations('books.entryKinds');
  return {
    sale: t('sale'),
    transfer: t('transfer'),
    reversal: t('reversal'),
    fee_refund: t('feeRefund'),
    refund: t('refund'),
    refund_failed: t('refundFailed'),
    dispute: t('dispute'),
    dispute_won: t('disputeWon'),
    dispute_fee: t('disputeFee'),
    charge_fee: t('chargeFee'),
    platform_fee: t('platformFee'),
    payout: t('payout'),
    payout_failed: t('payoutFailed'),
  };
}
