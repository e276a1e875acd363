import { z } from 'zod';
import { listPage, matches, pageParams } from '../api/lists';
import { operation, retrieval, type Operation } from '../api/operation';
import { integer, text } from '../api/params';
import { wholeList } from '../api/wire';
import { mustFind } from '../errors';
import { renderInvoice, renderInvoicePayments } from './invoice-view';
import { renderSubscription } from './subscription-view';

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
  retrieval('/v1/invoices/:id', (store) => store.invoices, renderInvoice),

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
