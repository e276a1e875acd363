import { type Column, type Placeholder, type SQL, sql } from 'drizzle-orm';
import type { QueryResult } from 'pg';
import { dialect, type Queryable, type Session } from './sessions';

/** Placeholders for a statement's values. */
export type Slots<Values> = { [Name in keyof Values]: Placeholder<string, Values[Name]> };

interface Statement<Result> {
  execute: (values: Record<string, unknown>) => Promise<Result>;
}

const PLACEHOLDERS = new Proxy({}, { get: (_target, name: string) => sql.placeholder(name) });
const namesByText = new Map<string, string>();
let count = 0;

function newName(): string {
  return `markethall_${(count += 1)}`;
}

/**
 * Declares a query that Drizzle builds and PostgreSQL plans once per connection, since those steps
 * cost more than running it. Use it for frequent queries whose best plan does not depend on their
 * values.
 */
export function prepared<Values extends object, Result>(
  build: (
    db: Queryable,
    placeholders: Slots<Values>,
  ) => { prepare: (name: string) => Statement<Result> },
): (db: Queryable, values: Values) => Promise<Result> {
  const name = newName();
  const statements = new WeakMap<Session, Statement<Result>>();
  return (db, values) => {
    let statement = statements.get(db.connection);
    if (!statement) {
      statement = build(db, PLACEHOLDERS as Slots<Values>).prepare(name);
      statements.set(db.connection, statement);
    }
    return statement.execute(values as Record<string, unknown>);
  };
}

/** Runs raw SQL as a named prepared statement. Its text must not vary with its values. */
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

/** The subquery hides the list's length. Otherwise PostgreSQL would replan for every short list. */
export function isInList(column: Column, list: Placeholder<string, string[]>): SQL {
  return sql`${column} = any((select ${list}::text[])::text[])`;
}
