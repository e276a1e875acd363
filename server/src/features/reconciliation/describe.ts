import type { Difference } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import { eq } from 'drizzle-orm';
import type { Deps } from '../../infra/deps';
import { ledgerEntries } from '../ledger/tables';
import { readSettings } from '../marketplace/queries';
import { orders } from '../orders/tables';
import { shopName } from '../sellers/queries';
import { sellers } from '../sellers/tables';
import type { Mismatch } from './check';

const NAMES: Partial<Record<Difference['subject'], string>> = {
  charge: 'a payment',
  application_fee: 'an application fee',
  fee_refund: 'a refunded application fee',
  stripe_fee: 'a fee of its own',
  refund: 'a refund',
  transfer: 'a transfer',
  dispute: 'a dispute',
  payout: 'a payout',
  collection: "a collection for a seller's negative balance",
};

type Found = Pick<Mismatch, 'subject' | 'stripeId' | 'amount' | 'booked'>;

export async function describeDifference(
  { db, currency }: Deps,
  found: Found,
  account: string | null,
  path: string,
): Promise<Difference> {
  const { subject, stripeId } = found;
  const [stripeAmount, ledgerAmount] = [Math.abs(found.amount), Math.abs(found.booked)];
  const [entry] = await db
    .select({ shop: shopName, orderNumber: orders.number })
    .from(ledgerEntries)
    .leftJoin(sellers, eq(sellers.id, ledgerEntries.sellerId))
    .leftJoin(orders, eq(orders.id, ledgerEntries.orderId))
    .where(eq(ledgerEntries.stripeId, stripeId))
    .limit(1);
  const [holder] = account
    ? await db.select(shopName).from(sellers).where(eq(sellers.stripeAccountId, account))
    : [];

  const mode = (await readSettings(db)).stripeMode === 'live' ? null : 'test';
  const url = ['https://dashboard.stripe.com', account, mode, path].filter(Boolean).join('/');
  return {
    subject,
    message: explain(subject, stripeAmount, ledgerAmount, currency),
    stripeId,
    stripeAmount,
    ledgerAmount,
    url,
    shop: holder ?? entry?.shop ?? null,
    orderNumber: entry?.orderNumber ?? null,
  };
}

function explain(
  subject: Difference['subject'],
  stripeAmount: number,
  ledgerAmount: number,
  currency: string,
): string {
  const inLedger = formatMoney(ledgerAmount, currency);
  if (subject === 'account')
    return "Stripe would not let us read this shop's account, so it was not checked.";
  if (subject === 'entry')
    return `The ledger has ${inLedger} for something that Stripe does not list.`;
  if (stripeAmount === ledgerAmount)
    return `Stripe has ${NAMES[subject]} whose state could not be copied.`;

  const atStripe = `Stripe has ${NAMES[subject]} of ${formatMoney(stripeAmount, currency)}`;
  return `${atStripe}, ${ledgerAmount === 0 ? 'which is not in the ledger' : `where the ledger has ${inLedger}`}.`;
}
