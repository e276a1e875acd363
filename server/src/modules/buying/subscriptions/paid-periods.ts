import { fromStripeAmount } from '@markethall/shared/money';
import { and, eq, inArray } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Queryable } from '../../../infra/db/database';
import { payments, type SellerOrderRow, sellerOrders } from '../../orders';
import { startsPeriod, wholePeriodPrice } from './invoice-kind';

/** A billing period, with the changes of plan that were made during it. */
export interface PaidPeriod {
  /** The invoice that started it. */
  invoiceId: string;
  orders: Pick<SellerOrderRow, 'id' | 'total' | 'refunded' | 'disputed' | 'creditSpent'>[];
  /** How much of its price was given back as credit. */
  credited: number;
  /** The Unix time of the invoice that last changed `credited`. */
  creditedAt: number;
}

/** `paid` and the result are oldest first. */
export async function readPaidPeriods(
  db: Queryable,
  paid: Stripe.Invoice[],
): Promise<PaidPeriod[]> {
  const { id, total, refunded, disputed, creditSpent } = sellerOrders;
  const invoiceIds = paid.map((invoice) => invoice.id);
  const booked = await db
    .select({ invoiceId: payments.stripeInvoiceId, id, total, refunded, disputed, creditSpent })
    .from(sellerOrders)
    .innerJoin(payments, eq(payments.id, sellerOrders.paymentId))
    .where(and(inArray(payments.stripeInvoiceId, invoiceIds), eq(payments.status, 'paid')));

  const periods: PaidPeriod[] = [];
  for (const invoice of paid) {
    const running = periods.at(-1);
    if (running && invoice.billing_reason === 'subscription_update') {
      running.credited += fromStripeAmount(creditFrom(invoice), invoice.currency);
      running.creditedAt = invoice.created;
    }
    if (startsPeriod(invoice))
      periods.push({ invoiceId: invoice.id, orders: [], credited: 0, creditedAt: 0 });
    periods.at(-1)?.orders.push(...booked.filter(({ invoiceId }) => invoiceId === invoice.id));
  }
  return periods;
}

export function isPaidBack(period: PaidPeriod | undefined): boolean {
  return period?.orders.some(({ refunded, disputed }) => refunded + disputed > 0) ?? false;
}

/** The credit that a change of plan gives for the running period. Negative if it uses some up. */
function creditFrom(invoice: Stripe.Invoice): number {
  const { total, starting_balance: balance } = invoice;
  if (!startsPeriod(invoice)) return -Math.min(total, Math.max(0, -balance));
  // Unused time that goes straight towards a new period is credit too, and is spent at once.
  return Math.max(0, wholePeriodPrice(invoice) - total);
}
