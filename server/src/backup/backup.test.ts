import { afterAll, expect, test } from '@jest/globals';
import { mkdtempSync } from 'node:fs';
import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zip } from '../../test/catalogue-files';
import { createDatabase } from '../../test/instance';
import { useMarket } from '../../test/market';
import { makeOneOfEverything } from '../../test/one-of-everything';
import { backUpMarket, restoreMarket, rowsOf } from '../../test/restored';
import { Shop, unique } from '../../test/shop';
import { createPool } from '../infra/db/database';
import { currentFormat, migrateDatabase } from '../infra/db/migrate';
import { restore } from './restore';

const market = useMarket();
const folder = mkdtempSync(join(tmpdir(), 'markethall-backup-'));
const newPath = () => join(folder, unique('backup-'));
afterAll(() => rm(folder, { recursive: true }));

/** The minute's jobs change these. */
const RESTLESS = /^(ledger_days|unsummed_entries|product_counts|sellers|webhook_deliveries)$/;

test('every row, file, number and waiting job comes back, and the ledger agrees', async () => {
  const { shop, ids } = await makeOneOfEverything(market);
  await market.deps.jobs.enqueue(
    market.deps.db,
    { name: 'test.later' },
    { a: '\t' },
    { delayMs: 1e7 },
  );
  await market.settle();
  const path = newPath();
  const { tables } = await backUpMarket(market, path);
  const before = {};
  for (const { name } of tables.filter(({ name }) => !RESTLESS.test(name)))
    before[name] = await rowsOf(market.deps.db.$client, name);
  expect((await stat(path)).mode & 0o777).toBe(0o600);

  const {
    manifest,
    rows,
    market: again,
  } = await restoreMarket(path, { authSecret: market.settings.authSecret });
  try {
    expect(rows).toMatchObject(before);
    expect(manifest.hasSameSecret).toBe(true);
    expect(
      await again.sql(
        `select payload from graphile_worker._private_jobs where payload->>'a' = '\t'`,
      ),
    ).toHaveLength(1);
    const { images } = await shop.get(`/products/${ids.productId}`);
    await again.guest().agent.get(images[0].url).expect(200);

    const [{ id: variantId }] = await again.sql(
      'select id from variants where interval is null limit 1',
    );
    await again.buy([{ variantId, quantity: 1 }]);
    expect(await again.reconcile()).toMatchObject({ repaired: 0, differences: [] });
    await expect(again.sql('delete from ledger_lines')).rejects.toThrow();
  } finally {
    await again.stop();
  }
});

test('what Stripe did after the backup is caught up with, and not done twice', async () => {
  const [a, b] = await market.shops(2);
  // The charge could cover both transfers twice, so Stripe would not stop a repeat.
  await market.owner.patch('/admin/settings', { commissionPercent: 50 });
  const purchase = await market.checkout([await a.list(4000), await b.list(3000)]);
  const path = newPath();
  await backUpMarket(market, path);
  await purchase.pay();
  await market.settle();
  await a.refund(purchase, { amount: 1000 });
  await market.settle();

  const { authSecret, sandbox } = market.settings;
  const { market: again } = await restoreMarket(path, { authSecret, sandbox });
  try {
    await again.reconcile();
    expect((await again.reconcile()).differences).toEqual([]);
    const balances = [a, b].map(({ record }) => new Shop(again, null, record).balance());
    expect(await Promise.all(balances)).toEqual([1500, 1500]);
    await again.expectLedgerToAgree();
  } finally {
    await again.stop();
  }
});

test('a backup is not restored over a marketplace, nor when damaged or newer', async () => {
  const { deps, settings } = market;
  const path = newPath();
  await backUpMarket(market, path);
  const restoreHere = () => restore(deps.db.$client, deps.storage, settings, path);
  await expect(restoreHere()).rejects.toThrow('already contains a marketplace');

  const bytes = await readFile(path);
  bytes[bytes.indexOf('tables/marketplace_settings.tsv') + 60] ^= 1;
  await writeFile(path, bytes);
  await expect(restoreMarket(path, settings)).rejects.toThrow('cannot be read as a backup');

  await writeFile(path, await zip({ 'markethall.json': `{"format":${currentFormat() + 1}}` }));
  await expect(restoreHere()).rejects.toThrow('backup is from a newer version of Markethall');
  await writeFile(path, 'A letter');
  await expect(restoreHere()).rejects.toThrow('cannot be read as a backup');
});

test('a restore that stops among the sandbox’s files brings them all when it is run again', async () => {
  const { deps, settings } = market;
  const [from, dataDir, path, damaged] = [newPath(), newPath(), newPath(), newPath()];
  await mkdir(join(from, 'sandbox'), { recursive: true });
  for (const name of ['a', 'b']) await writeFile(join(from, 'sandbox', name), name.repeat(500));
  await backUpMarket({ deps, settings: { ...settings, dataDir: from } }, path);
  const bytes = await readFile(path);
  const last = Math.max(bytes.indexOf('sandbox/a'), bytes.indexOf('sandbox/b'));
  bytes[last + 'sandbox/b'.length + bytes.readUInt16LE(last - 2) + 2] ^= 1;
  await writeFile(damaged, bytes);

  const pool = createPool(await createDatabase({ template: 'template0' }), deps.log);
  try {
    const restoreFrom = (file) => restore(pool, deps.storage, { ...settings, dataDir }, file);
    await expect(restoreFrom(damaged)).rejects.toThrow('cannot be read as a backup');
    await restoreFrom(path);
    expect(await readdir(join(dataDir, 'sandbox'))).toEqual(['a', 'b']);
  } finally {
    await pool.end();
  }
});

test('a database from a newer version is refused', async () => {
  const { db, log } = market.deps;
  await market.sql(`insert into drizzle.__drizzle_migrations (hash, created_at) values ('new', 1)`);
  await expect(migrateDatabase(db.$client, log)).rejects.toThrow(
    'database is from a newer version of Markethall',
  );
});
