import { z } from 'zod';
import { listPage, pageParams } from '../api/lists';
import { operation, retrieval, type Call, type Operation } from '../api/operation';
import { integer, mergeMetadata, metadata, text } from '../api/params';
import { invalid, mustFind } from '../errors';
import type { ChargeRow } from '../payments/rows';
import { refundCharge } from './refunds';
import { renderRefund } from './view';

const createParams = z
  .strictObject({
    charge: text(),
    payment_intent: text(),
    amount: integer(1),
    reason: z.enum(['duplicate', 'fraudulent', 'requested_by_customer']),
    metadata,
  })
  .partial();

const listParams = pageParams.extend({ charge: text().optional() });

export const refundOperations: Operation[] = [
  operation('post', '/v1/refunds', createParams, (call, params) => {
    const refund = refundCharge(call.sandbox, chargeOf(call, params), {
      amount: params.amount,
      reason: params.reason,
      metadata: mergeMetadata({}, params.metadata),
    });
    return renderRefund(refund, call.sandbox);
  }),
  retrieval('/v1/refunds/:id', (store) => store.refunds, renderRefund),
  operation('get', '/v1/refunds', listParams, ({ sandbox, owner }, params) => {
    if (params.charge) mustFind(sandbox.store.charges, owner, params.charge, 'charge');
    return listPage(params, {
      url: '/v1/refunds',
      table: sandbox.store.refunds,
      owner,
      indexes: [['charge', params.charge]],
      render: (refund) => renderRefund(refund, sandbox),
    });
  }),
];

function chargeOf(
  { sandbox: { store }, owner }: Call,
  { charge, payment_intent: intent }: z.output<typeof createParams>,
): ChargeRow {
  if (charge && !intent) return mustFind(store.charges, owner, charge, 'charge');
  if (charge || !intent) throw invalid('You must specify exactly one of charge or payment_intent.');
  const { latestCharge } = mustFind(store.paymentIntents, owner, intent, 'payment_intent');
  if (!latestCharge)
    throw invalid('This PaymentIntent has no charge to refund.', { param: 'payment_intent' });
  return store.charges.follow(latestCharge);
}
