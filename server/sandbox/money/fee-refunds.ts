import { z } from 'zod';
import { listPage, pageParams } from '../api/lists';
import { operation, type Call, type Operation } from '../api/operation';
import { integer, mergeMetadata, metadata } from '../api/params';
import { PLATFORM } from '../context';
import { mustFind } from '../errors';
import { newRow } from '../ids';
import { emit } from '../webhooks/events';
import { postAgainst, sumOf } from './balance';
import { amountToReturn } from './currencies';
import { renderFeeRefund } from './return-views';
import type { FeeRefundRow } from './rows';
import { renderApplicationFee } from './views';

const PATH = '/v1/application_fees/:id/refunds';

const createParams = z.strictObject({ amount: integer(1), metadata }).partial();

export const feeRefundOperations: Operation[] = [
  operation('post', PATH, createParams, (call, params) => renderFeeRefund(refundFee(call, params))),
  operation('get', PATH, pageParams.omit({ created: true }), ({ sandbox, owner, id }, params) =>
    listPage(params, {
      url: PATH.replace(':id', id),
      table: sandbox.store.feeRefunds,
      owner,
      indexes: [['fee', mustFind(sandbox.store.applicationFees, owner, id).id]],
      render: renderFeeRefund,
    }),
  ),
];

/** Refunds an application fee to the connected account, regardless of the charge's state. */
function refundFee(
  { sandbox, owner, id }: Call,
  params: z.output<typeof createParams>,
): FeeRefundRow {
  const { applicationFees, feeRefunds } = sandbox.store;
  const fee = mustFind(applicationFees, owner, id);
  const left = fee.amount - sumOf(feeRefunds.where('fee', id));
  const amount = amountToReturn(params.amount, left, fee.currency);

  const row = newRow(sandbox, 'fr', PLATFORM);
  const debit = postAgainst(sandbox, fee.balanceTransaction, {
    owner: PLATFORM,
    type: 'application_fee_refund',
    amount: -amount,
    source: row.id,
  });
  postAgainst(sandbox, fee.balanceTransaction, {
    owner: fee.account,
    type: 'adjustment',
    category: 'fee',
    amount,
    source: fee.charge,
    description: `Application fee refund for ${fee.charge}`,
  });
  const refund = feeRefunds.put({
    ...row,
    fee: id,
    amount,
    currency: fee.currency,
    metadata: mergeMetadata({}, params.metadata),
    balanceTransaction: debit.id,
  });
  emit(sandbox, PLATFORM, 'application_fee.refunded', renderApplicationFee(fee, sandbox));
  return refund;
}
