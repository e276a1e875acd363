import { listPage, pageParams } from '../api/lists';
import { noParams, operation, retrieval, type Operation } from '../api/operation';
import { text } from '../api/params';
import { mustFind } from '../errors';
import { updateDispute, updateParams } from './evidence';
import { closeDispute } from './lifecycle';
import { renderDispute, renderFraudWarning } from './views';

const WARNINGS = '/v1/radar/early_fraud_warnings';

const listParams = pageParams.extend({ charge: text().optional() });

export const disputeOperations: Operation[] = [
  retrieval('/v1/disputes/:id', (store) => store.disputes, renderDispute),
  operation('get', '/v1/disputes', listParams, ({ sandbox, owner }, params) =>
    listPage(params, {
      url: '/v1/disputes',
      table: sandbox.store.disputes,
      owner,
      indexes: [['charge', params.charge]],
      render: (dispute) => renderDispute(dispute, sandbox),
    }),
  ),
  operation('post', '/v1/disputes/:id', updateParams, (call, params) =>
    renderDispute(updateDispute(call, params), call.sandbox),
  ),
  operation('post', '/v1/disputes/:id/close', noParams, ({ sandbox, owner, id }) => {
    const dispute = mustFind(sandbox.store.disputes, owner, id);
    return renderDispute(closeDispute(sandbox, dispute, 'lost'), sandbox);
  }),

  retrieval(`${WARNINGS}/:id`, (store) => store.fraudWarnings, renderFraudWarning),
  operation('get', WARNINGS, listParams, ({ sandbox, owner }, params) =>
    listPage(params, {
      url: WARNINGS,
      table: sandbox.store.fraudWarnings,
      owner,
      indexes: [['charge', params.charge]],
      render: (warning) => renderFraudWarning(warning, sandbox),
    }),
  ),
];
