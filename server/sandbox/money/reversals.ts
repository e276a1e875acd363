import { z } from 'zod';
import { listPage, pageParams } from '../api/lists';
import { operation, type Call, type Operation } from '../api/operation';
import { integer, mergeMetadata, metadata } from '../api/params';
import { PLATFORM } from '../context';
import { invalid, mustFind } from '../errors';
import { newRow } from '../ids';
import { bookRefund } from '../refunds/refunds';
import { emit } from '../webhooks/events';
import { balancesOf, postAgainst, sumOf } from './balance';
import { amountToReturn } from './currencies';
import { renderReversal } from './return-views';
import type { ReversalRow } from './rows';
import { renderTransfer } from './views';

const PATH = '/v1/transfers/:id/reversals';

const createParams = z.strictObject({ amount: integer(1), metadata }).partial();

export const reversalOperations: Operation[] = [
  operation('post', PATH, createParams, (call, params) =>
    renderReversal(reverseTransfer(call, params)),
  ),
  operation('get', PATH, pageParams.omit({ created: true }), ({ sandbox, owner, id }, params) =>
    listPage(params, {
      url: PATH.replace(':id', id),
      table: sandbox.store.reversals,
      owner,
      indexes: [['transfer', mustFind(sandbox.store.transfers, owner, id).id]],
      render: renderReversal,
    }),
  ),
];

function reverseTransfer(
  { sandbox, owner, id }: Call,
  params: z.output<typeof createParams>,
): ReversalRow {
  const { charges, reversals, transfers } = sandbox.store;
  const transfer = mustFind(transfers, owner, id);
  const { currency } = transfer;
  const left = transfer.amount - sumOf(reversals.where('transfer', id));
  const amount = amountToReturn(params.amount, left, currency);

  const held = balancesOf(sandbox, transfer.destination).find((one) => one.currency === currency);
  const pending = sandbox.faults.reversalsNeedAvailableFunds ? 0 : (held?.pending ?? 0);
  if (!held || amount > held.available + pending) {
    throw invalid('The destination account has insufficient funds for this reversal.', {
      code: 'balance_insufficient',
    });
  }

  const row = newRow(sandbox, 'trr', PLATFORM);
  // On the seller's account, a reversal shows as a refund of the platform's payment.
  const refund = bookRefund(sandbox, charges.follow(transfer.destinationPayment), amount, {
    sourceReversal: row.id,
  });
  const credit = postAgainst(sandbox, transfer.balanceTransaction, {
    owner: PLATFORM,
    type: 'transfer_refund',
    amount,
    source: row.id,
  });
  const reversal = reversals.put({
    ...row,
    transfer: id,
    amount,
    currency,
    metadata: mergeMetadata({}, params.metadata),
    balanceTransaction: credit.id,
    destinationPaymentRefund: refund.id,
  });
  emit(sandbox, PLATFORM, 'transfer.reversed', renderTransfer(transfer, sandbox));
  return reversal;
}
