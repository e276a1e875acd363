import { listPage, pageParams } from '../api/lists';
import { operation, retrieval, type Operation } from '../api/operation';
import { renderPayout } from './view';

export const payoutOperations: Operation[] = [
  retrieval('/v1/payouts/:id', (store) => store.payouts, renderPayout),
  operation('get', '/v1/payouts', pageParams, ({ sandbox, owner }, params) =>
    listPage(params, {
      url: '/v1/payouts',
      table: sandbox.store.payouts,
      owner,
      render: renderPayout,
    }),
  ),
];
