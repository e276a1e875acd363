import type Stripe from 'stripe';
import { wholeList } from '../api/wire';
import { APPLICATION, type Sandbox } from '../context';
import { netOf, type Balance } from './balance';
import type { ApplicationFeeRow, BalanceTransactionRow, TransferRow } from './rows';

const REPORTING_CATEGORIES: Record<string, string> = {
  payment: 'charge',
  application_fee: 'platform_earning',
  stripe_fee: 'fee',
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
      description: fee.type === 'application_fee' ? 'Application fee' : 'Stripe processing fees',
    })),
    net,
    reporting_category: REPORTING_CATEGORIES[type] ?? type,
    source: transaction.source,
    status: availableOn <= clock.now() ? 'available' : 'pending',
    type,
  };
}

export function renderApplicationFee(fee: ApplicationFeeRow): Stripe.ApplicationFee {
  return {
    id: fee.id,
    object: 'application_fee',
    account: fee.account,
    amount: fee.amount,
    amount_refunded: 0,
    application: APPLICATION,
    balance_transaction: fee.balanceTransaction,
    charge: fee.charge,
    created: fee.created,
    currency: fee.currency,
    fee_source: { type: 'charge', charge: fee.charge },
    livemode: false,
    originating_transaction: null,
    refunded: false,
    refunds: wholeList(`/v1/application_fees/${fee.id}/refunds`, []),
  };
}

export function renderTransfer(transfer: TransferRow): Stripe.Transfer {
  return {
    id: transfer.id,
    object: 'transfer',
    amount: transfer.amount,
    amount_reversed: 0,
    balance_transaction: transfer.balanceTransaction,
    created: transfer.created,
    currency: transfer.currency,
    description: transfer.description,
    destination: transfer.destination,
    destination_payment: transfer.destinationPayment,
    livemode: false,
    metadata: transfer.metadata,
    reversals: wholeList(`/v1/transfers/${transfer.id}/reversals`, []),
    reversed: false,
    source_transaction: transfer.sourceTransaction,
    source_type: 'card',
    transfer_group: transfer.transferGroup,
  };
}
