import { getTableColumns, sql, type Column, type SQL } from 'drizzle-orm';
import { toSnakeCase } from 'drizzle-orm/casing';
import type { PgTable } from 'drizzle-orm/pg-core';

/** Like `inArray`, but with one parameter however many values there are. */
export function isAnyOf(column: Column | SQL, values: readonly string[]): SQL {
  return sql`${column} = any(${sql.param(values)}::text[])`;
}

/** Fills in a row's defaults. It works only for tables whose defaults are all plain values. */
export function withDefaults<Table extends PgTable>(
  table: Table,
  row: Table['$inferInsert'],
): Table['$inferSelect'] {
  const given: Record<string, unknown> = row;
  const stored: Record<string, unknown> = {};
  for (const [key, column] of Object.entries(getTableColumns(table))) {
    stored[key] = given[key] ?? column.default ?? null;
  }
  return stored;
}

const columnNames = new Map<string, string>();

function nameOf(key: string): string {
  const name = columnNames.get(key) ?? `"${toSnakeCase(key)}"`;
  columnNames.set(key, name);
  return name;
}

/**
 * Inserts rows that all have the same fields. They are sent as one JSON parameter, which is several
 * times faster to build than a parameter per value and has no limit on the number of rows. With
 * `replacingBy`, an existing row with the same value in that column is updated if it differs.
 */
export function insertMany<Table extends PgTable>(
  table: Table,
  rows: Table['$inferInsert'][],
  replacingBy?: keyof Table['$inferInsert'] & string,
): SQL {
  const fields = Object.entries(getTableColumns(table)).filter(([key]) => key in (rows[0] ?? {}));
  if (fields.length === 0) return sql`select`;

  const names = fields.map(([key]) => nameOf(key));
  const shape = fields.map(([key, column]) => `"${key}" ${column.getSQLType()}`);
  // Updating the key column, even to the same value, takes a lock that blocks foreign key checks.
  const others = names.filter((name) => name !== nameOf(replacingBy ?? ''));
  const rowIn = (source: string): string =>
    `row(${others.map((name) => `${source}.${name}`).join()})`;
  const onConflict = replacingBy
    ? `on conflict (${nameOf(replacingBy)}) do update set (${others.join()}) = ${rowIn('excluded')}
       where ${rowIn('stored')} is distinct from ${rowIn('excluded')}`
    : '';
  return sql`
    insert into ${table} as stored (${sql.raw(names.join(', '))})
    select * from json_to_recordset(${JSON.stringify(rows)}) as given (${sql.raw(shape.join(', '))})
    ${sql.raw(onConflict)}`;
}
