import type { Evidence } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import type Stripe from 'stripe';
import { shorten } from '../../../infra/text';
import { toDate } from '../../../infra/time';
import type { OrderRow } from '../../orders';
import type { Case, CasePart } from './case';

const MAX_RECEIPT = 5000;
const STRIPE_MAX_FIELD = 20_000;

export function prefillEvidence(
  order: OrderRow,
  { part, shop, items }: Omit<CasePart, 'evidence'>,
  currency: string,
): Evidence {
  const money = (amount: number): string => formatMoney(amount, currency);
  const amounts = {
    Discount: part.discount,
    Shipping: part.shipping,
    Tax: part.tax,
    Total: part.total,
    Refunded: part.refunded,
  };
  const receipt = [
    `Order ${order.number} of ${toDate(order.createdAt)}, sold by ${shop.name}.`,
    ...items.map(
      ({ quantity, title, variantTitle, unitPrice }) =>
        `${quantity} × ${title}${variantTitle ? ` (${variantTitle})` : ''} at ${money(unitPrice)}`,
    ),
    ...Object.entries(amounts).flatMap(([name, amount]) =>
      amount > 0 ? [`${name}: ${money(amount)}`] : [],
    ),
    ...(part.deliveredAt ? [`Delivered on ${toDate(part.deliveredAt)}.`] : []),
  ];
  return {
    receipt: shorten(receipt.join('\n'), MAX_RECEIPT),
    carrier: part.tracking?.carrier ?? '',
    trackingNumber: part.tracking?.number ?? '',
    explanation: '',
  };
}

/** Every shop's draft, joined into the one answer that Stripe takes. */
export function toStripeEvidence({ order, parts }: Case): Stripe.DisputeUpdateParams.Evidence {
  const join = (
    textOf: (part: CasePart) => string | null | undefined,
    separator: string,
  ): string | undefined =>
    shorten(parts.map(textOf).filter(Boolean).join(separator), STRIPE_MAX_FIELD) || undefined;
  const { name, line1, line2, city, region, postalCode, country } = order.shippingAddress ?? {};

  return {
    customer_name: order.buyerName ?? undefined,
    customer_email_address: order.email,
    product_description: join(({ evidence }) => evidence.receipt, '\n\n'),
    shipping_address:
      [name, line1, line2, city, region, postalCode, country].filter(Boolean).join(', ') ||
      undefined,
    shipping_carrier: join(({ evidence }) => evidence.carrier, ', '),
    shipping_tracking_number: join(({ evidence }) => evidence.trackingNumber, ', '),
    shipping_date: join(({ part }) => part.dispatchedAt && toDate(part.dispatchedAt), ', '),
    uncategorized_text: join(
      ({ shop, evidence }) => evidence.explanation && `${shop.name}: ${evidence.explanation}`,
      '\n\n',
    ),
  };
}
