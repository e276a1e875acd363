import { inArray, sql, type SQL } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import type { Database, Queryable } from '../../../infra/db/database';
import { sellers } from '../../people';
import { holds } from '../holds/tables';
import { readSellerPositions } from '../ledger/queries';
import { debts, transfers } from '../transfers/tables';

export interface Dues {
  /** What the seller owes the marketplace. */
  owed: number;
  /** What the marketplace is to pay the seller now. */
  due: number;
  /** What the marketplace holds for the seller until delivery. */
  held: number;
}

interface Standing {
  sellerId: string;
  debt: number;
  unsent: number;
  held: number;
}

/** Returns a function that looks up the dues of any of these sellers. */
export async function readDues(
  db: Queryable,
  sellerIds: string[],
): Promise<(sellerId: string) => Dues> {
  const standings = await readStandings(db, inArray(sellers.id, sellerIds));
  return (sellerId) => {
    const {
      debt = 0,
      unsent = 0,
      held = 0,
    } = standings.find((one) => one.sellerId === sellerId) ?? {};
    return { owed: Math.max(0, debt), due: unsent + Math.max(0, -debt), held };
  };
}

/**
 * Finds the sellers whose recorded debt differs from what the ledger implies: what they have
 * received or have yet to receive, minus what they have earned.
 */
export function findWrongDebts(
  db: Database,
): Promise<{ sellerId: string; debt: number; booked: number }[]> {
  return db.transaction(
    async (tx) => {
      const positions = await readSellerPositions(tx);
      return (await readStandings(tx))
        .map(({ sellerId, debt, unsent, held }) => ({
          sellerId,
          debt,
          booked: (positions.get(sellerId) ?? 0) + unsent + held,
        }))
        .filter(({ debt, booked }) => debt !== booked);
    },
    // One snapshot, or a transfer sent between the reads would show as a difference.
    { isolationLevel: 'repeatable read', accessMode: 'read only' },
  );
}

function readStandings(db: Queryable, where?: SQL): Promise<Standing[]> {
  const totalIn = (table: PgTable, condition = sql`true`): SQL<number> =>
    sql`(select coalesce(sum(amount), 0) from ${table} where seller_id = sellers.id and ${condition})`.mapWith(
      Number,
    );
  return db
    .select({
      sellerId: sellers.id,
      debt: totalIn(debts),
      unsent: totalIn(transfers, sql`status in ('owed', 'deferred') and kind <> 'reversal'`),
      held: totalIn(holds, sql`released_at is null`),
    })
    .from(sellers)
    .where(where);
}
