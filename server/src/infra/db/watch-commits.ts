import { sql } from 'drizzle-orm';
import type pg from 'pg';
import { executePrepared } from './prepared';
import { type Client, type Database, PooledDatabase, type Transaction } from './sessions';

const READ = /^\s*select\b/i;

export interface WatchedDatabase {
  db: Database;
  /** Whether it has run a transaction or a write, even one that changed nothing. */
  hasTriedToWrite: () => boolean;
}

/**
 * Wraps a database so that `beforeCommit` is the last step of each transaction that changes rows,
 * until it returns `done`. A write outside a transaction is given one.
 */
export function watchCommits(
  db: Database,
  beforeCommit: (tx: Transaction) => Promise<'done' | 'continue'>,
): WatchedDatabase {
  let isDone = false;
  let hasTriedToWrite = false;

  const transaction: Database['transaction'] = async (work, config) => {
    if (isDone) return db.transaction(work, config);
    hasTriedToWrite = true;
    const { result, next } = await db.transaction(async (tx) => {
      const before = await countWrites(tx);
      const result = await work(tx);
      const hasWritten = before === null || before !== (await countWrites(tx));
      return { result, next: hasWritten ? await beforeCommit(tx) : 'continue' };
    }, config);
    isDone ||= next === 'done';
    return result;
  };

  const client: Client = {
    query: (query, values) =>
      isDone || READ.test(query.text)
        ? db.client.query(query, values)
        : transaction((tx) => tx.client.query(query, values)),
  };
  // Apart from transactions, `query` is all that Drizzle uses of a pool.
  const watched = Object.assign(new PooledDatabase(client as pg.Pool), { transaction });
  return { db: watched, hasTriedToWrite: () => hasTriedToWrite };
}

/**
 * A count that grows with each row that the transaction writes, but not with one that it only
 * locks. Null if PostgreSQL has been configured not to count.
 */
async function countWrites(tx: Transaction): Promise<string | null> {
  const { rows } = await executePrepared<{ count: string | null }>(
    tx,
    sql`
    select sum(
      pg_stat_get_xact_tuples_inserted(oid) +
      pg_stat_get_xact_tuples_updated(oid) +
      pg_stat_get_xact_tuples_deleted(oid)
    ) as count
    from pg_class where relkind = 'r' and current_setting('track_counts')::boolean`,
  );
  return rows[0]?.count ?? null;
}
