import { and, type Column, eq, inArray } from 'drizzle-orm';
import type Stripe from 'stripe';
import { onlyRow, type Queryable, type Transaction } from '../../../infra/db/database';
import { prepared, type Slots } from '../../../infra/db/prepared';
import { idOf, onAccountOrPlatform } from '../../../infra/stripe/client';
import type { StripeHint } from '../../../infra/stripe/inbox';
import { type PaymentRow, payments, type SellerOrderRow, sellerOrders } from '../../orders';

function selectBy(
  column: Column,
): (db: Queryable, values: { value: string }) => Promise<PaymentRow[]> {
  return prepared((db, { value }: Slots<{ value: string }>) =>
    db.select().from(payments).where(eq(column, value)).orderBy(payments.id),
  );
}

const selectById = selectBy(payments.id);
const selectByOrder = selectBy(payments.orderId);
const selectBySession = selectBy(payments.stripeSessionId);

export async function getPayment(db: Queryable, paymentId: string): Promise<PaymentRow> {
  return onlyRow(await selectById(db, { value: paymentId }));
}

export function listPayments(db: Queryable, orderId: string): Promise<PaymentRow[]> {
  return selectByOrder(db, { value: orderId });
}

/** Stripe request options for the account that holds the charge: the seller's or the platform's. */
export function onPaymentAccount({ stripeAccountId }: PaymentRow): Stripe.RequestOptions {
  return onAccountOrPlatform(stripeAccountId);
}

/** Matches only if the event came from the payment's own Stripe account. */
export async function findPaymentBySession(
  db: Queryable,
  { objectId, account }: StripeHint,
): Promise<PaymentRow | undefined> {
  const [payment] = await selectBySession(db, { value: objectId });
  return payment?.stripeAccountId === account ? payment : undefined;
}

export async function findPaymentByCharge(
  db: Queryable,
  charge: string | { id: string } | null,
  account: string | null,
): Promise<PaymentRow | undefined> {
  const [payment] = charge
    ? await db
        .select()
        .from(payments)
        .where(eq(payments.stripeChargeId, idOf(charge)))
    : [];
  return payment?.stripeAccountId === account ? payment : undefined;
}

/** Returns the invoice ids that already belong to a paid or processing payment. */
export async function findClaimedInvoices(
  db: Queryable,
  invoiceIds: string[],
): Promise<Set<string | null>> {
  const rows = await db
    .select({ id: payments.stripeInvoiceId })
    .from(payments)
    .where(
      and(
        inArray(payments.stripeInvoiceId, invoiceIds),
        inArray(payments.status, ['processing', 'paid']),
      ),
    );
  return new Set(rows.map(({ id }) => id));
}

export interface LockedPayment {
  payment: PaymentRow;
  /** Sorted by seller, the order in which debts are locked. */
  sellerOrders: SellerOrderRow[];
}

/** Locks a payment and its seller orders, so that its refunds and disputes run one at a time. */
export async function lockPayment(tx: Transaction, paymentId: string): Promise<LockedPayment> {
  const payment = onlyRow(
    await tx.select().from(payments).where(eq(payments.id, paymentId)).for('no key update'),
  );
  const sellerOrderRows = await tx
    .select()
    .from(sellerOrders)
    .where(eq(sellerOrders.paymentId, paymentId))
    .orderBy(sellerOrders.sellerId)
    .for('no key update');
  return { payment, sellerOrders: sellerOrderRows };
}

export function sellerOrderOf(lockedPayment: LockedPayment, sellerOrderId: string): SellerOrderRow {
  return onlyRow(lockedPayment.sellerOrders.filter(({ id }) => id === sellerOrderId));
}
