import { beforeAll, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { postEntry } from './post-entry';

const market = useMarket();

const post = (sourceId, debit, credit) =>
  market.deps.db.transaction((tx) =>
    postEntry(tx, {
      kind: 'sale',
      sourceId,
      occurredAt: new Date(),
      currency: 'usd',
      debit,
      credit,
    }),
  );

const linesOf = (sourceId) =>
  market.sql(`select account, amount::int from ledger_lines join ledger_entries on id = entry_id
    where source_id = '${sourceId}' order by amount`);

beforeAll(() => post('first', { platform_balance: 100 }, { commission: 100 }));

test('one thing is booked once, even in a race', async () => {
  await Promise.all(
    Array.from({ length: 8 }, () =>
      post('raced', { platform_balance: 5, stripe_fees: 0 }, { commission: 5 }),
    ),
  );
  expect(await linesOf('raced')).toEqual([
    { account: 'commission', amount: -5 },
    { account: 'platform_balance', amount: 5 },
  ]);
});

test('the database refuses an entry that does not balance', async () => {
  const refusal = await post('lopsided', { platform_balance: 100 }, { commission: 99 }).catch(
    (error) => error,
  );
  expect(refusal.cause.message).toMatch('does not balance');
  expect(await linesOf('lopsided')).toEqual([]);
});

test.each([
  ['update ledger_lines set amount = amount * 2', 'append-only'],
  ['update ledger_entries set occurred_at = now()', 'append-only'],
  ['delete from ledger_lines', 'append-only'],
  ['delete from ledger_entries', 'append-only'],
  ['truncate ledger_lines', 'append-only'],
  ['truncate ledger_entries cascade', 'append-only'],
  [
    `insert into ledger_entries (id, kind, source_id, line_count, occurred_at, currency)
     values ('empty', 'sale', 'empty', 0, now(), 'usd')`,
    'does not balance',
  ],
  [
    `insert into ledger_lines select id, account::ledger_account, amount
     from ledger_entries, (values ('seller_balance', 7), ('seller_earnings', -7)) as added (account, amount)
     where source_id = 'first'`,
    'takes no further lines',
  ],
])('the database refuses: %s', async (statement, reason) => {
  await expect(market.sql(statement)).rejects.toThrow(reason);
  expect((await linesOf('first')).map(({ amount }) => amount)).toEqual([-100, 100]);
});
