import Stripe from 'stripe';
import { businessName } from '../accounts/verification';
import { nulls, wholeList } from '../api/wire';
import { totalOf } from '../catalogue/lines';
import type { Sandbox } from '../context';
import { applicationOf } from '../payments/views';
import { amountDue } from './dues';
import { describeLine, itemBilledBy } from './invoice-lines';
import type { InvoiceLine, InvoiceRow, SubscriptionRow } from './rows';

const PAYMENT_STATUS = { open: 'open', paid: 'paid', void: 'canceled' } as const;

export function invoiceUrl({ id }: InvoiceRow, { publicUrl }: Sandbox): string {
  return `${publicUrl}/invoice/${id}`;
}

export function renderInvoice(invoice: InvoiceRow, sandbox: Sandbox): Stripe.Invoice {
  const { id, created, status, closedAt } = invoice;
  const subscription = sandbox.store.subscriptions.follow(invoice.subscription);
  const total = totalOf(invoice.lines);
  const due = amountDue(invoice);
  const paid = status === 'paid' ? due : 0;
  return {
    id,
    object: 'invoice',
    account_name: businessName(sandbox, invoice.owner),
    amount_due: due,
    amount_overpaid: 0,
    amount_paid: paid,
    amount_remaining: due - paid,
    amount_shipping: 0,
    application: applicationOf(invoice.owner),
    attempt_count: invoice.payment ? invoice.attempts : 0,
    attempted: true,
    automatic_tax: { enabled: false, ...nulls('disabled_reason liability provider status') },
    billing_reason: invoice.reason,
    collection_method: 'charge_automatically',
    created,
    currency: invoice.currency,
    customer: subscription.customer,
    customer_email: sandbox.store.customers.follow(subscription.customer).email,
    default_tax_rates: [],
    discounts: [],
    effective_at: created,
    ending_balance: invoice.endingBalance,
    hosted_invoice_url: invoiceUrl(invoice, sandbox),
    issuer: { type: 'self' },
    lines: wholeList(
      `/v1/invoices/${id}/lines`,
      invoice.lines.map((line, position) =>
        renderLine(line, position, invoice, subscription, sandbox),
      ),
    ),
    livemode: false,
    metadata: {},
    number: invoice.number,
    parent: {
      type: 'subscription_details',
      quote_details: null,
      subscription_details: {
        subscription: subscription.id,
        metadata: invoice.subscriptionMetadata ?? subscription.metadata,
      },
    },
    payment_settings: nulls('default_mandate payment_method_options payment_method_types'),
    // In Stripe, an invoice's period is the one just ended. The period billed is on its lines.
    period_end: invoice.period.start,
    period_start: previousPeriodStart(invoice, sandbox),
    post_payment_credit_notes_amount: 0,
    pre_payment_credit_notes_amount: 0,
    starting_balance: invoice.startingBalance,
    status,
    status_transitions: {
      finalized_at: created,
      marked_uncollectible_at: null,
      paid_at: status === 'paid' ? closedAt : null,
      voided_at: status === 'void' ? closedAt : null,
    },
    subtotal: total,
    subtotal_excluding_tax: total,
    total,
    total_discount_amounts: [],
    total_excluding_tax: total,
    total_taxes: [],
    ...nulls(
      'account_country account_tax_ids automatically_finalizes_at custom_fields customer_account',
      'customer_address customer_name customer_phone customer_shipping customer_tax_exempt',
      'default_payment_method default_source description due_date footer from_invoice',
      'last_finalization_error latest_revision next_payment_attempt on_behalf_of receipt_number',
      'rendering shipping_cost shipping_details statement_descriptor test_clock',
      'total_pretax_credit_amounts webhooks_delivered_at',
    ),
  };
}

/** An invoice has one payment, or none if nothing was due. */
export function renderInvoicePayments(invoice: InvoiceRow): Stripe.InvoicePayment[] {
  const { payment, status, closedAt } = invoice;
  if (!payment) return [];
  const due = amountDue(invoice);
  return [
    {
      id: payment.id,
      object: 'invoice_payment',
      amount_paid: status === 'paid' ? due : null,
      amount_requested: due,
      created: invoice.created,
      currency: invoice.currency,
      invoice: invoice.id,
      is_default: true,
      livemode: false,
      payment: { type: 'payment_intent', payment_intent: payment.paymentIntent },
      status: PAYMENT_STATUS[status],
      status_transitions: {
        canceled_at: status === 'void' ? closedAt : null,
        paid_at: status === 'paid' ? closedAt : null,
      },
    },
  ];
}

function previousPeriodStart({ subscription, period }: InvoiceRow, { store }: Sandbox): number {
  const previous = store.invoices
    .where('subscription', subscription)
    .find((other) => other.period.end === period.start);
  return (previous?.period ?? period).start;
}

function renderLine(
  line: InvoiceLine,
  position: number,
  invoice: InvoiceRow,
  subscription: SubscriptionRow,
  { store }: Sandbox,
): Stripe.InvoiceLineItem {
  const price = store.prices.follow(line.price);
  const item = line.item ?? itemBilledBy(line, subscription);
  const suffix = `${invoice.id.slice('in_'.length)}${position}`;
  const details = {
    proration: Boolean(line.prorated),
    proration_details: null,
    subscription: subscription.id,
  };
  return {
    id: `il_${suffix}`,
    object: 'line_item',
    amount: line.amount,
    currency: invoice.currency,
    description: describeLine(line),
    discount_amounts: [],
    discountable: !line.prorated,
    discounts: [],
    invoice: invoice.id,
    livemode: false,
    metadata: item ? (invoice.subscriptionMetadata ?? subscription.metadata) : {},
    parent: {
      type: item ? 'subscription_item_details' : 'invoice_item_details',
      invoice_item_details: item ? null : { ...details, invoice_item: `ii_${suffix}` },
      subscription_item_details: item
        ? { ...details, invoice_item: null, subscription_item: item }
        : null,
    },
    period: line.prorated ?? invoice.period,
    pretax_credit_amounts: [],
    pricing: {
      type: 'price_details',
      price_details: { price: price.id, product: price.product },
      unit_amount_decimal: Stripe.Decimal.from(price.unitAmount),
    },
    quantity: line.quantity,
    quantity_decimal: Stripe.Decimal.from(line.quantity),
    subscription: subscription.id,
    subtotal: line.amount,
    taxes: [],
  };
}
