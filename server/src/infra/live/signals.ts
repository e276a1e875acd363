import type { LiveSignal } from '@markethall/shared';
import { sql, type SQL } from 'drizzle-orm';
import type { Transaction } from '../db/database';

export const CHANNEL = 'markethall_live';

/** What travels from one process to all of them. */
export interface Notice {
  userId: string;
  signal: LiveSignal;
}

/**
 * Signals the users whose ids a query selects, whichever process holds their sockets. PostgreSQL
 * passes it on when `tx` commits, so whoever hears of a change can read it.
 */
export async function signalUsers(
  tx: Transaction,
  userIds: SQL,
  signal: LiveSignal,
): Promise<void> {
  await tx.execute(sql`
    select pg_notify(
      ${CHANNEL},
      json_build_object('userId', id, 'signal', ${JSON.stringify(signal)}::json)::text
    )
    from (${userIds}) as audience (id)`);
}
