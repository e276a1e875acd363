import { z } from 'zod';
import { checkCanTransfer } from '../accounts/platform';
import { isActive } from '../accounts/verification';
import { listPage, matches, pageParams } from '../api/lists';
import { operation, requirePlatform, retrieval, type Call, type Operation } from '../api/operation';
import { integer, mergeMetadata, metadata, text } from '../api/params';
import { PLATFORM, type Sandbox } from '../context';
import { invalid, missing, mustFind } from '../errors';
import { newRow } from '../ids';
import { BLANK_CHARGE } from '../payments/charges';
import type { ChargeRow } from '../payments/rows';
import { emit } from '../webhooks/events';
import { balancesOf, post, sumOf } from './balance';
import { checkAmount, currency, formatAmount } from './currencies';
import type { TransferRow } from './rows';
import { renderTransfer } from './views';

const createParams = z.strictObject({
  amount: integer(1),
  currency,
  destination: text(),
  source_transaction: text().optional(),
  transfer_group: text().optional(),
  description: text().optional(),
  metadata: metadata.optional(),
});

type CreateParams = z.output<typeof createParams>;

const listParams = pageParams.extend({
  destination: text().optional(),
  transfer_group: text().optional(),
});

export const transferOperations: Operation[] = [
  operation('post', '/v1/transfers', createParams, (call, params) =>
    renderTransfer(createTransfer(call, params), call.sandbox),
  ),
  retrieval('/v1/transfers/:id', (store) => store.transfers, renderTransfer),
  operation('get', '/v1/transfers', listParams, ({ sandbox, owner }, params) =>
    listPage(params, {
      url: '/v1/transfers',
      table: sandbox.store.transfers,
      owner,
      indexes: [
        ['group', params.transfer_group],
        ['destination', params.destination],
      ],
      where: (transfer) => matches(params.destination, transfer.destination),
      render: (transfer) => renderTransfer(transfer, sandbox),
    }),
  ),
];

function createTransfer(call: Call, params: CreateParams): TransferRow {
  requirePlatform(call);
  const { sandbox } = call;
  const { store } = sandbox;
  const money = { amount: params.amount, currency: params.currency };
  checkAmount(money.amount, money.currency, 'amount');

  const destination = mustFind(store.accounts, PLATFORM, params.destination, 'destination');
  if (destination.isDisconnected) throw missing('destination', destination.id, 'destination');
  if (!isActive(destination, 'stripe_transfers')) {
    throw invalid('The destination account must have an active stripe_transfers capability.', {
      code: 'insufficient_capabilities_for_transfer',
      param: 'destination',
    });
  }
  checkCanTransfer(sandbox, { country: destination.country, currency: money.currency });
  const source = params.source_transaction
    ? mustFind(store.charges, PLATFORM, params.source_transaction, 'source_transaction')
    : null;
  const availableOn = source
    ? drawOnCharge(sandbox, source, params)
    : drawOnBalance(sandbox, params);

  const row = newRow(sandbox, 'tr', PLATFORM);
  const payment = newRow(sandbox, 'py', destination.id);
  const description = params.description ?? null;
  const debit = post(sandbox, {
    ...money,
    amount: -money.amount,
    owner: PLATFORM,
    type: 'transfer',
    source: row.id,
    description,
    availableOn,
  });
  const credit = post(sandbox, {
    ...money,
    owner: destination.id,
    type: 'payment',
    source: payment.id,
    availableOn,
  });
  // On the seller's account, a transfer shows as a payment from the platform.
  store.charges.put({
    ...BLANK_CHARGE,
    ...payment,
    ...money,
    status: 'succeeded',
    sourceTransfer: row.id,
    balanceTransaction: credit.id,
  });

  const transfer = store.transfers.put({
    ...row,
    ...money,
    destination: destination.id,
    destinationPayment: payment.id,
    sourceTransaction: source?.id ?? null,
    transferGroup: params.transfer_group ?? source?.transferGroup ?? null,
    description,
    metadata: mergeMetadata({}, params.metadata),
    balanceTransaction: debit.id,
  });
  emit(sandbox, PLATFORM, 'transfer.created', renderTransfer(transfer, sandbox));
  return transfer;
}

/** Checks that the charge covers the transfer, and returns when its funds become available. */
function drawOnCharge({ store }: Sandbox, charge: ChargeRow, params: CreateParams): number {
  if (!charge.balanceTransaction)
    throw invalid('The source transaction has not succeeded.', { param: 'source_transaction' });
  if (charge.currency !== params.currency) {
    throw invalid(
      `The transfer must be in the source transaction's currency (${charge.currency}).`,
      {
        param: 'currency',
      },
    );
  }
  const left = charge.amount - sumOf(store.transfers.where('source', charge.id));
  if (params.amount > left) {
    throw invalid(
      `Transfers cannot exceed the amount of the source transaction, of which ${formatAmount(left, charge.currency)} is left.`,
      { param: 'amount' },
    );
  }
  return store.balanceTransactions.follow(charge.balanceTransaction).availableOn;
}

function drawOnBalance(sandbox: Sandbox, params: CreateParams): number {
  const balance = balancesOf(sandbox, PLATFORM).find((entry) => entry.currency === params.currency);
  if (params.amount > (balance?.available ?? 0)) {
    throw invalid('The platform has insufficient available funds for this transfer.', {
      code: 'balance_insufficient',
    });
  }
  return sandbox.clock.now();
}
