import { z } from 'zod';
import { listPage, pageParams } from '../api/lists';
import { operation, retrieval, type Operation } from '../api/operation';
import { integer, mergeMetadata, metadata, text } from '../api/params';
import { invalid, mustFind } from '../errors';
import { newRow } from '../ids';
import { renderBalanceAdjustment, renderCustomer } from './customer-view';
import { addToBalance } from './invoices';

const adjustmentParams = z.strictObject({
  amount: integer(-Number.MAX_SAFE_INTEGER),
  currency: text(3),
  description: text(350).optional(),
  metadata: metadata.optional(),
});

const ADJUSTMENTS = '/v1/customers/:id/balance_transactions';

export const customerOperations: Operation[] = [
  retrieval('/v1/customers/:id', (store) => store.customers, renderCustomer),
  operation(
    'post',
    '/v1/customers/:id',
    z.strictObject({ email: text(512) }),
    ({ sandbox: { store }, owner, id }, params) =>
      renderCustomer(store.customers.update(mustFind(store.customers, owner, id), params)),
  ),

  operation('post', ADJUSTMENTS, adjustmentParams, ({ sandbox, owner, id }, params) => {
    const { customers, subscriptions, balanceAdjustments } = sandbox.store;
    const { amount, currency } = params;
    const { balances } = mustFind(customers, owner, id);
    if (amount === 0) throw invalid('The amount cannot be zero.', { param: 'amount' });
    if (subscriptions.where('customer', id).some((one) => one.currency !== currency))
      throw invalid("The currency must be the customer's.", { param: 'currency' });

    addToBalance(sandbox, { customer: id, currency }, amount);
    return renderBalanceAdjustment(
      balanceAdjustments.put({
        ...newRow(sandbox, 'cbtxn', owner),
        customer: id,
        amount,
        currency,
        endingBalance: (balances[currency] ?? 0) + amount,
        description: params.description ?? null,
        metadata: mergeMetadata({}, params.metadata),
      }),
    );
  }),
  operation('get', ADJUSTMENTS, pageParams, ({ sandbox: { store }, owner, id }, params) =>
    listPage(params, {
      url: ADJUSTMENTS.replace(':id', id),
      table: store.balanceAdjustments,
      owner,
      indexes: [['customer', mustFind(store.customers, owner, id).id]],
      render: renderBalanceAdjustment,
    }),
  ),
];
