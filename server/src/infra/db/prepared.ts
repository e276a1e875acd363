import { type Column, type Placeholder, type SQL, sql } from 'drizzle-orm';
import type { QueryResult } from 'pg';
import { dialect, type Queryable, type Session } from './sessions';

/** Stand-ins for a statement's values. */
export type Slots<Values> = { [Name in keyof Values]: Placeholder<string, Values[Name]> };

interface Statement<Result> {
  execute: (values: Record<string, unknown>) => Promise<Result>;
}

const SLOTS = new Proxy({}, { get: (_target, name: string) => sql.placeholder(name) });
const namesByText = new Map<string, string>();
let count = 0;

function newName(): string {
  return `markethall_${(count += 1)}`;
}

/**
 * A query that Drizzle builds, and PostgreSQL plans, once for each connection. Those two steps cost
 * more than running it. It is for a busy query whose best plan does not depend on its values.
 */
export function prepared<Values extends object, Result>(
  build: (db: Queryable, slots: Slots<Values>) => { prepare: (name: string) => Statement<Result> },
): (db: Queryable, values: Values) => Promise<Result> {
  const name = newName();
  const statements = new WeakMap<Session, Statement<Result>>();
  return (db, values) => {
    let statement = statements.get(db.connection);
    if (!statement) {
      statement = build(db, SLOTS as Slots<Values>).prepare(name);
      statements.set(db.connection, statement);
    }
    return statement.execute(values as Record<string, unknown>);
  };
}

/** The same for written-out SQL, whose text must not vary with its values. */
export function executePrepared<Row extends object>(
  db: Queryable,
  statement: SQL,
): Promise<QueryResult<Row>> {
  const query = dialect.sqlToQuery(statement);
  const name = namesByText.get(query.sql) ?? newName();
  namesByText.set(query.sql, name);
  return db.connection.prepareQuery(query, undefined, name, false).execute() as Promise<
    QueryResult<Row>
  >;
}

/** The subquery hides the list's length, or PostgreSQL would plan anew for every short list. */
export function isInList(column: Column, list: Placeholder<string, string[]>): SQL {
  return sql`${column} = any((select ${list}::text[])::text[])`;
}
