import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { eq, sql } from 'drizzle-orm';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import pg from 'pg';
import { createDatabase as createTestDatabase } from '../../../test/instance';
import { createDatabase } from './database';
import { executePrepared, prepared } from './prepared';

const numbers = pgTable('numbers', { someValue: integer() });
const insert = (db, value) => executePrepared(db, sql`insert into numbers values (${value})`);
const stored = async () => (await db.select().from(numbers)).map(({ someValue }) => someValue);
const fail = () => Promise.reject(new Error('Failed'));
let pool, db;

beforeAll(async () => {
  // With one connection, a transaction that did not release it would block the next query.
  pool = new pg.Pool({
    connectionString: await createTestDatabase({ template: 'template0' }),
    max: 1,
  });
  pool.on('connect', (client) => client.on('error', () => undefined)).on('error', () => undefined);
  db = createDatabase(pool);
  await pool.query('create table numbers (some_value int unique deferrable initially deferred)');
});
afterEach(() => pool.query('truncate numbers'));
afterAll(() => pool.end());

test('a statement is built and prepared once for all the transactions of a connection', async () => {
  let builds = 0;
  const find = prepared((tx, { value }) => {
    builds += 1;
    return tx.select().from(numbers).where(eq(numbers.someValue, value));
  });
  for (const value of [1, 2, 3]) {
    await db.transaction(async (tx) => {
      await insert(tx, value);
      expect(await find(tx, { value })).toEqual([{ someValue: value }]);
      await tx.transaction((savepoint) => find(savepoint, { value }));
    });
  }

  expect(builds).toBe(1);
  const { rows } = await pool.query(
    'select (generic_plans + custom_plans)::int as runs from pg_prepared_statements order by 1',
  );
  expect(rows).toEqual([{ runs: 3 }, { runs: 6 }]);
});

test('a savepoint that fails undoes only its own work, at any depth', async () => {
  await db.transaction(async (tx) => {
    await insert(tx, 1);
    const outer = tx.transaction(async (savepoint) => {
      await insert(savepoint, 2);
      await savepoint.transaction((inner) => insert(inner, 3).then(fail)).catch(fail);
    });
    await expect(outer).rejects.toThrow('Failed');
    await insert(tx, 4);
  });
  expect(await stored()).toEqual([1, 4]);
});

test("a transaction's options are applied", async () => {
  const { rows } = await db.transaction((tx) => tx.execute(sql`show transaction_isolation`), {
    isolationLevel: 'repeatable read',
  });
  expect(rows).toEqual([{ transaction_isolation: 'repeatable read' }]);
});

test.each([
  ['it cannot begin', (tx) => insert(tx, 1), { isolationLevel: 'invalid' }],
  ['its work fails', (tx) => insert(tx, 1).then(fail), {}],
  ['it cannot commit', (tx) => insert(tx, 1).then(() => insert(tx, 1)), {}],
  [
    'the connection is lost',
    (tx) => tx.execute(sql`select pg_terminate_backend(pg_backend_pid())`),
    {},
  ],
])('a transaction releases its connection when %s', async (_when, work, options) => {
  await expect(db.transaction(work, { accessMode: 'read write', ...options })).rejects.toThrow();
  expect(pool.totalCount - pool.idleCount).toBe(0);
  expect(await stored()).toEqual([]);
});
