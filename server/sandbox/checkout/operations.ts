import { noParams, operation, retrieval, type Operation } from '../api/operation';
import { mustFind } from '../errors';
import { createSession } from './create';
import { expireIfDue, expireSession } from './expire';
import { sessionParams } from './params';
import { renderSession } from './view';

export const checkoutOperations: Operation[] = [
  operation('post', '/v1/checkout/sessions', sessionParams, (call, params) =>
    renderSession(createSession(call, params), call.sandbox),
  ),
  retrieval(
    '/v1/checkout/sessions/:id',
    (store) => store.sessions,
    (session, sandbox) => renderSession(expireIfDue(sandbox, session), sandbox),
  ),
  operation('post', '/v1/checkout/sessions/:id/expire', noParams, ({ sandbox, owner, id }) =>
    renderSession(expireSession(sandbox, mustFind(sandbox.store.sessions, owner, id)), sandbox),
  ),
];
