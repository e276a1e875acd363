import { sql } from 'drizzle-orm';
import { onlyRow, type Queryable } from '../db/database';

/**
 * Orders the syncs of an object whose state can change back and forth. Get a sequence number before
 * calling Stripe, and save the response only if the stored number is lower. A slow, stale response
 * then cannot overwrite a newer one.
 */
export async function nextSyncSequence(db: Queryable): Promise<number> {
  const { rows } = await db.execute<{ number: string }>(
    sql`select nextval('stripe_read_numbers') as number`,
  );
  return Number(onlyRow(rows).number);
}
