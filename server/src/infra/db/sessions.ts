// A prepared statement belongs to a Drizzle session, and Drizzle creates a new session for every
// transaction on a pool. These subclasses keep one session for each connection instead, so that a
// statement is built once for that connection and reused by all of its transactions.
import { NodePgDatabase, NodePgSession, NodePgTransaction } from 'drizzle-orm/node-postgres';
import { PgDialect, type PgTransactionConfig } from 'drizzle-orm/pg-core';
import type pg from 'pg';

/** Drizzle's relational queries are not used, so it is given no schema. */
type NoSchema = Record<string, never>;

export type Session = NodePgSession<NoSchema, NoSchema>;

/** Without the pool, so that a transaction can be passed wherever a database is expected. */
export type Database = Omit<PooledDatabase, '$client'>;

/** For work that is correct both inside and outside a transaction. */
export type Queryable = Database | Transaction;

/** What runs a session's queries: a pool, or one of its connections. */
export interface Client {
  query: (query: pg.QueryConfig, values: unknown[]) => Promise<unknown>;
}

export const dialect = new PgDialect({ casing: 'snake_case' });

const sessions = new WeakMap<pg.Pool | pg.PoolClient, Session>();

export function sessionFor(client: pg.Pool | pg.PoolClient): Session {
  const session = sessions.get(client) ?? new NodePgSession(client, dialect, undefined);
  sessions.set(client, session);
  return session;
}

export class PooledDatabase extends NodePgDatabase {
  /** The session that runs its queries, each on any connection of the pool. */
  readonly connection: Session;
  readonly client: Client;

  constructor(readonly $client: pg.Pool) {
    super(dialect, sessionFor($client), undefined);
    this.connection = sessionFor($client);
    this.client = $client;
  }

  override async transaction<Result>(
    work: (tx: Transaction) => Promise<Result>,
    config?: PgTransactionConfig,
  ): Promise<Result> {
    const client = await this.$client.connect();
    try {
      const session = sessionFor(client);
      return await session.transaction(() => work(new Transaction(session, client, 0)), config);
    } finally {
      client.release();
    }
  }
}

export class Transaction extends NodePgTransaction<NoSchema, NoSchema> {
  constructor(
    /** The session that runs its queries, all on one connection. */
    readonly connection: Session,
    readonly client: Client,
    depth: number,
  ) {
    super(dialect, connection, undefined, depth);
  }

  /** Runs `work` in a savepoint. */
  override transaction<Result>(work: (tx: Transaction) => Promise<Result>): Promise<Result> {
    return super.transaction(() =>
      work(new Transaction(this.connection, this.client, this.nestedIndex + 1)),
    );
  }
}
