import { listPage, matches, pageParams } from '../api/lists';
import { operation, retrieval, type Operation } from '../api/operation';
import { text } from '../api/params';
import { renderCharge, renderPaymentIntent } from './views';

const listParams = pageParams.extend({
  payment_intent: text().optional(),
  customer: text().optional(),
  transfer_group: text().optional(),
});

export const paymentOperations: Operation[] = [
  retrieval('/v1/payment_intents/:id', (store) => store.paymentIntents, renderPaymentIntent),
  retrieval('/v1/charges/:id', (store) => store.charges, renderCharge),
  operation('get', '/v1/charges', listParams, ({ sandbox, owner }, params) =>
    listPage(params, {
      url: '/v1/charges',
      table: sandbox.store.charges,
      owner,
      indexes: [['paymentIntent', params.payment_intent]],
      where: (charge) =>
        matches(params.customer, charge.customer) &&
        matches(params.transfer_group, charge.transferGroup),
      render: renderCharge,
    }),
  ),
];
