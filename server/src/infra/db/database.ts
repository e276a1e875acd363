import { sql } from 'drizzle-orm';
import pg from 'pg';
import { type Findable, notFound } from '../errors';
import type { Logger } from '../log';
import { executePrepared } from './prepared';
import { type Database, PooledDatabase, type Queryable, type Transaction } from './sessions';

export type { Database, Queryable, Transaction };

export function createPool(connectionString: string, log: Logger, limits?: pg.PoolConfig): pg.Pool {
  const pool = new pg.Pool({
    connectionString,
    max: 25,
    connectionTimeoutMillis: 10_000,
    ...limits,
  });
  // Without these listeners, a dropped database connection would crash the process.
  pool.on('error', (err) => log.warn({ err }, 'An idle database connection failed'));
  pool.on('connect', (client) => client.on('error', () => undefined));
  return pool;
}

export function createDatabase(pool: pg.Pool): Database {
  return new PooledDatabase(pool);
}

/** Returns the row of a query that always has one, such as an insert or an aggregate. */
export function onlyRow<Row>(rows: Row[]): Row {
  const [row] = rows;
  if (row === undefined)
    throw new Error('Expected the query to return a row, but it returned none.');
  return row;
}

/** Returns the first row, or throws a 404 error that names `what`. */
export function foundRow<Row>([row]: Row[], what: Findable): Row {
  if (row === undefined) throw notFound(what);
  return row;
}

/** Takes an advisory lock until the transaction ends. Use it when there is no row to lock. */
export async function lockName(tx: Transaction, name: string): Promise<void> {
  await executePrepared(tx, sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))`);
}
