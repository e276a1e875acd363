// A restored backup makes us queue some transfers a second time. Each is therefore named after its
// cause, in a way that comes out the same again, and is looked up in Stripe before it is sent.
import type Stripe from 'stripe';
import { idAfter } from '../../../infra/ids';
import type { TransferRow } from './tables';

/** A transfer, a reversal or an application fee refund, as Stripe has it. */
export interface Sent {
  id: string;
  amount: number;
  created: number;
  metadata: Stripe.Metadata | null;
}

export function transferIdOf(sellerOrder: { id: string }): string {
  return idAfter('transfer', sellerOrder.id);
}

export function topUpIdOf(sellerOrder: { id: string }): string {
  return `${transferIdOf(sellerOrder)}b`;
}

export function metadataOf({ id, reference }: TransferRow): Stripe.MetadataParam {
  return { markethall_transfer: id, ...(reference && { markethall_cause: reference }) };
}

export function isSentFor({ id, reference }: TransferRow, { metadata }: Sent): boolean {
  return (
    metadata?.markethall_transfer === id ||
    (reference !== null && metadata?.markethall_cause === reference)
  );
}

/** Whether the marketplace sent it, as opposed to someone in the Stripe Dashboard. */
export function isOurs({ metadata }: Sent): boolean {
  return Boolean(metadata?.markethall_transfer);
}

export function isForSale(sellerOrder: { id: string }, { metadata }: Sent): boolean {
  const ids = [transferIdOf(sellerOrder), topUpIdOf(sellerOrder)];
  return ids.includes(metadata?.markethall_transfer ?? '');
}

/** Keeps those that none of `rows` has recorded, or is about to. */
export function withoutRecord<Found extends Sent>(found: Found[], rows: TransferRow[]): Found[] {
  return found.filter(
    (one) =>
      !rows.some((row) => (row.status === 'sent' ? row.stripeId === one.id : isSentFor(row, one))),
  );
}
