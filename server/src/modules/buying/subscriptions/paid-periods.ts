import { fromStripeAmount, sum } from '@markethall/shared/money';
import { and, eq, gte, inArray, ne } from 'drizzle-orm';
import type Stripe from 'stripe';
import type { Queryable } from '../../../infra/db/database';
import { refunds } from '../../money';
import { orderItems, payments, type SellerOrderRow, sellerOrders } from '../../orders';
import { startsPeriod, wholePeriodPrice } from './invoice-kind';
import type { SubscriptionRow } from './tables';

/** A billing period, with the changes of plan that were made during it. */
export interface PaidPeriod {
  /** The invoice that started it. */
  invoiceId: string;
  orders: Pick<SellerOrderRow, 'id' | 'total' | 'refunded' | 'disputed' | 'creditSpent'>[];
  /** How much of its price was given back as credit. */
  credited: number;
  /** The Unix time of the invoice that last changed `credited`. */
  creditedAt: number;
  /** How much of its price was paid with earlier credit or unused time. */
  paidWithCredit: number;
  /** The units of the order that started it. Refunds are counted only if credit paid for any. */
  units: { ordered: number; refunded: number };
}

/** `paid` and the result are oldest first. */
export async function readPaidPeriods(
  db: Queryable,
  row: SubscriptionRow,
  paid: Stripe.Invoice[],
): Promise<PaidPeriod[]> {
  const { id, total, refunded, disputed, creditSpent } = sellerOrders;
  const invoiceIds = paid.map((invoice) => invoice.id);
  const booked = await db
    .select({ invoiceId: payments.stripeInvoiceId, id, total, refunded, disputed, creditSpent })
    .from(sellerOrders)
    .innerJoin(payments, eq(payments.id, sellerOrders.paymentId))
    .where(and(inArray(payments.stripeInvoiceId, invoiceIds), eq(payments.status, 'paid')));

  const unitsByInvoice = await readUnits(
    db,
    row,
    paid.filter((invoice) => creditUsedBy(invoice) > 0),
  );

  const periods: PaidPeriod[] = [];
  for (const invoice of paid) {
    const running = periods.at(-1);
    if (running && invoice.billing_reason === 'subscription_update') {
      running.credited += fromStripeAmount(creditFrom(invoice), invoice.currency);
      running.creditedAt = invoice.created;
    }
    if (startsPeriod(invoice)) {
      periods.push({
        invoiceId: invoice.id,
        orders: [],
        credited: 0,
        creditedAt: 0,
        paidWithCredit: fromStripeAmount(creditUsedBy(invoice), invoice.currency),
        units: unitsByInvoice.get(invoice.id) ?? { ordered: 1, refunded: 0 },
      });
    }
    periods.at(-1)?.orders.push(...booked.filter(({ invoiceId }) => invoiceId === invoice.id));
  }
  return periods;
}

export function isPaidBack(period: PaidPeriod | undefined): boolean {
  if (!period) return false;
  const { orders, units } = period;
  return units.refunded > 0 || orders.some(({ refunded, disputed }) => refunded + disputed > 0);
}

/** Whether credit alone paid for it, and all of that has been given back. */
export function isUndone(period: PaidPeriod | undefined): boolean {
  if (!period) return false;
  const { orders, units } = period;
  return units.refunded === units.ordered && orders.every(({ total }) => total === 0);
}

/** The units that each invoice's order has had refunded. An invoice with none is left out. */
async function readUnits(
  db: Queryable,
  { recoversCreditFrom }: SubscriptionRow,
  invoices: Stripe.Invoice[],
): Promise<Map<string | null, PaidPeriod['units']>> {
  const units = new Map<string | null, PaidPeriod['units']>();
  if (invoices.length === 0) return units;
  const invoiceIds = invoices.map(({ id }) => id);
  const rows = await db
    .select({
      invoiceId: payments.stripeInvoiceId,
      ordered: orderItems.quantity,
      lines: refunds.lines,
    })
    .from(refunds)
    .innerJoin(payments, eq(payments.id, refunds.paymentId))
    .innerJoin(orderItems, eq(orderItems.sellerOrderId, refunds.sellerOrderId))
    .where(
      and(
        inArray(payments.stripeInvoiceId, invoiceIds),
        ne(refunds.status, 'failed'),
        gte(refunds.createdAt, recoversCreditFrom),
      ),
    );
  for (const { invoiceId, ordered, lines } of rows) {
    const earlier = units.get(invoiceId)?.refunded ?? 0;
    units.set(invoiceId, { ordered, refunded: earlier + sum(lines.map((one) => one.quantity)) });
  }
  return units;
}

function creditUsedBy(invoice: Stripe.Invoice): number {
  return Math.max(0, wholePeriodPrice(invoice) - invoice.amount_due);
}

/** The credit that a change of plan gives for the running period. Negative if it uses some up. */
function creditFrom(invoice: Stripe.Invoice): number {
  const { total, starting_balance: balance } = invoice;
  if (!startsPeriod(invoice)) return -Math.min(total, Math.max(0, -balance));
  // Unused time that goes straight towards a new period is credit too, and is spent at once.
  return Math.max(0, wholePeriodPrice(invoice) - total);
}
