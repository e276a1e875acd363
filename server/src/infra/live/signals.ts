import type { LiveSignal } from '@markethall/shared';
import { sql, type SQL } from 'drizzle-orm';
import type { Transaction } from '../db/database';

export const CHANNEL = 'markethall_live';

/** The payload of a PostgreSQL notification, which every server process receives. */
export interface Notice {
  userId: string;
  signal: LiveSignal;
}

/**
 * Sends a signal to the users that `userIds` selects, whichever process holds their sockets.
 * PostgreSQL delivers it when `tx` commits, so the change is visible by the time it arrives.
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
