import { listPage, matches, pageParams } from '../api/lists';
import { noParams, operation, retrieval, type Operation } from '../api/operation';
import { text } from '../api/params';
import { balancesOf } from './balance';
import { currency } from './currencies';
import { renderApplicationFee, renderBalance, renderBalanceTransaction } from './views';

const transactionParams = pageParams.extend({
  type: text().optional(),
  source: text().optional(),
  currency: currency.optional(),
});

export const moneyOperations: Operation[] = [
  operation('get', '/v1/balance', noParams, ({ sandbox, owner }) =>
    renderBalance(balancesOf(sandbox, owner)),
  ),

  operation('get', '/v1/balance_transactions', transactionParams, ({ sandbox, owner }, params) =>
    listPage(params, {
      url: '/v1/balance_transactions',
      table: sandbox.store.balanceTransactions,
      owner,
      indexes: [['type', params.type && `${owner}/${params.type}`]],
      where: (row) => matches(params.source, row.source) && matches(params.currency, row.currency),
      render: (row) => renderBalanceTransaction(row, sandbox),
    }),
  ),

  retrieval('/v1/application_fees/:id', (store) => store.applicationFees, renderApplicationFee),
  operation(
    'get',
    '/v1/application_fees',
    pageParams.extend({ charge: text().optional() }),
    ({ sandbox, owner }, params) =>
      listPage(params, {
        url: '/v1/application_fees',
        table: sandbox.store.applicationFees,
        owner,
        indexes: [['charge', params.charge]],
        render: (fee) => renderApplicationFee(fee, sandbox),
      }),
  ),
];
