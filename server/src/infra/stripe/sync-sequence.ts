import { sql } from 'drizzle-orm';
import { onlyRow, type Queryable } from '../db/database';

/**
 * Orders reads of an object whose state can go back and forth. Take a number before asking Stripe,
 * and save the answer only over one with a lower number: a slow, stale answer then loses.
 */
export async function nextSyncSequence(db: Queryable): Promise<number> {
  const { rows } = await db.execute<{ number: string }>(
    sql`select nextval('stripe_read_numbers') as number`,
  );
  return Number(onlyRow(rows).number);
}
