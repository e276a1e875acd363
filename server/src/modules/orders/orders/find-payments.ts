import { and, type Column, eq, inArray } from 'drizzle-orm';
import type Stripe from 'stripe';
import { onlyRow, type Queryable } from '../../../infra/db/database';
import { prepared, type Slots } from '../../../infra/db/prepared';
import { idOf, onAccountOrPlatform } from '../../../infra/stripe/client';
import type { StripeHint } from '../../../infra/stripe/inbox';
import { type PaymentRow, payments } from './tables';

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
