import type Stripe from 'stripe';
import { embeddedList } from '../api/wire';
import { APPLICATION, type Sandbox } from '../context';
import { netOf, sumOf, type Balance } from './balance';
import { renderFeeRefund, renderReversal } from './return-views';
import type { ApplicationFeeRow, BalanceTransactionRow, TransferRow } from './rows';

const REPORTING_CATEGORIES: Record<string, string> = {
  payment: 'charge',
  application_fee: 'platform_earning',
  application_fee_refund: 'platform_earning_refund',
  payment_refund: 'refund',
  payout_failure: 'payout_reversal',
  stripe_fee: 'fee',
  transfer_refund: 'transfer_reversal',
};

export function renderBalance(balances: Balance[]): Stripe.Balance {
  return {
    object: 'balance',
    available: balances.map(({ available, currency }) => ({ amount: available, currency })),
    livemode: false,
    pending: balances.map(({ pending, currency }) => ({ amount: pending, currency })),
  };
}

export function renderBalanceTransaction(
  transaction: BalanceTransactionRow,
  { clock }: Sandbox,
): Stripe.BalanceTransaction {
  const { amount, currency, type, availableOn } = transaction;
  const net = netOf(transaction);
  return {
    id: transaction.id,
    object: 'balance_transaction',
    amount,
    available_on: availableOn,
    balance_type: 'payments',
    created: transaction.created,
    currency,
    description: transaction.description,
    exchange_rate: null,
    fee: amount - net,
    fee_details: transaction.fees.map((fee) => ({
      ...fee,
      currency,
      application: fee.type === 'application_fee' ? APPLICATION : null,
      description:
        fee.description ??
        (fee.type === 'application_fee' ? 'Application fee' : 'Stripe processing fees'),
    })),
    net,
    reporting_category: transaction.category ?? REPORTING_CATEGORIES[type] ?? type,
    source: transaction.source,
    status: availableOn <= clock.now() ? 'available' : 'pending',
    type,
  };
}

export function renderApplicationFee(
  fee: ApplicationFeeRow,
  { store }: Sandbox,
): Stripe.ApplicationFee {
  const refunds = store.feeRefunds.where('fee', fee.id);
  return {
    id: fee.id,
    object: 'application_fee',
    account: fee.account,
    amount: fee.amount,
    amount_refunded: sumOf(refunds),
    application: APPLICATION,
    balance_transaction: fee.balanceTransaction,
    charge: fee.charge,
    created: fee.created,
    currency: fee.currency,
    fee_source: { type: 'charge', charge: fee.charge },
    livemode: false,
    originating_transaction: null,
    refunded: sumOf(refunds) === fee.amount,
    refunds: embeddedList(`/v1/application_fees/${fee.id}/refunds`, refunds, renderFeeRefund),
  };
}

export function renderTransfer(transfer: TransferRow, { store }: Sandbox): Stripe.Transfer {
  const reversals = store.reversals.where('transfer', transfer.id);
  return {
    id: transfer.id,
    object: 'transfer',
    amount: transfer.amount,
    amount_reversed: sumOf(reversals),
    balance_transaction: transfer.balanceTransaction,
    created: transfer.created,
    currency: transfer.currency,
    description: transfer.description,
    destination: transfer.destination,
    destination_payment: transfer.destinationPayment,
    livemode: false,
    metadata: transfer.metadata,
    reversals: embeddedList(`/v1/transfers/${transfer.id}/reversals`, reversals, renderReversal),
    reversed: sumOf(reversals) === transfer.amount,
    source_transaction: transfer.sourceTransaction,
    source_type: 'card',
    transfer_group: transfer.transferGroup,
  };
}
