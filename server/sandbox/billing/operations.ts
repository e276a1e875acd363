import { z } from 'zod';
import { listPage, matches, pageParams } from '../api/lists';
import { noParams, operation, retrieval, type Operation } from '../api/operation';
import { integer, text } from '../api/params';
import { wholeList } from '../api/wire';
import { invalid, mustFind } from '../errors';
import { renderInvoice, renderInvoicePayments } from './invoice-view';
import { voidInvoice } from './pending-updates';
import { previewInvoice, previewParams } from './preview';
import { renderSubscription } from './subscription-view';
import { cancelSubscription } from './subscriptions';
import { updateParams, updateSubscription } from './update';

const invoiceParams = pageParams.extend({
  subscription: text().optional(),
  status: z.enum(['draft', 'open', 'paid', 'uncollectible', 'void']).optional(),
});

const paymentParams = z.strictObject({
  invoice: text(),
  status: z.enum(['open', 'paid', 'canceled']).optional(),
  limit: integer(1, 100).optional(),
});

export const billingOperations: Operation[] = [
  retrieval('/v1/subscriptions/:id', (store) => store.subscriptions, renderSubscription),
  operation('post', '/v1/subscriptions/:id', updateParams, (call, params) =>
    renderSubscription(updateSubscription(call, params), call.sandbox),
  ),
  operation('delete', '/v1/subscriptions/:id', noParams, ({ sandbox, owner, id }) => {
    const subscription = mustFind(sandbox.store.subscriptions, owner, id);
    if (subscription.endedAt !== null) throw invalid('This subscription has already ended.');
    return renderSubscription(cancelSubscription(sandbox, subscription, 'immediately'), sandbox);
  }),

  retrieval('/v1/invoices/:id', (store) => store.invoices, renderInvoice),
  operation('post', '/v1/invoices/create_preview', previewParams, previewInvoice),
  operation('post', '/v1/invoices/:id/void', noParams, ({ sandbox, owner, id }) =>
    renderInvoice(voidInvoice(sandbox, mustFind(sandbox.store.invoices, owner, id)), sandbox),
  ),

  operation('get', '/v1/invoices', invoiceParams, ({ sandbox, owner }, params) => {
    if (params.subscription)
      mustFind(sandbox.store.subscriptions, owner, params.subscription, 'subscription');
    return listPage(params, {
      url: '/v1/invoices',
      table: sandbox.store.invoices,
      owner,
      indexes: [['subscription', params.subscription]],
      where: (invoice) => matches(params.status, invoice.status),
      render: (invoice) => renderInvoice(invoice, sandbox),
    });
  }),

  operation('get', '/v1/invoice_payments', paymentParams, ({ sandbox, owner }, params) => {
    const payments = renderInvoicePayments(
      mustFind(sandbox.store.invoices, owner, params.invoice, 'invoice'),
    );
    return wholeList(
      '/v1/invoice_payments',
      payments.filter(({ status }) => matches<string>(params.status, status)),
    );
  }),
];
