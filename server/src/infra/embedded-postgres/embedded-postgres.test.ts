import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { startEmbeddedPostgres } from './index';
import { findPackaged } from './installations';
import { findFreePort } from './ports';

const password = 'with spaces & signs/:@';
let parent: string;
let folder: string;

async function queryOnce(sql: string, installation?: string): Promise<unknown[]> {
  const server = await startEmbeddedPostgres({ folder, password, installation });
  const client = new pg.Client(server.url);
  try {
    await client.connect();
    return (await client.query(sql)).rows;
  } finally {
    await client.end();
    await server.stop();
  }
}

beforeAll(async () => {
  // mkdtemp makes a folder that only its owner may enter, which is the hard case for root.
  parent = await mkdtemp(join(tmpdir(), 'markethall-postgres-'));
  folder = join(parent, 'postgres');
  await queryOnce(`create table notes as select 'kept' as note`);
}, 120_000);

afterAll(() => rm(parent, { recursive: true, force: true }));

test('is durable, and knows letters outside ASCII', async () => {
  const rows = await queryOnce(`select current_setting('fsync') as fsync, upper('é') as upper`);
  expect(rows).toEqual([{ fsync: 'on', upper: 'É' }]);
});

test("the npm package's build opens the same data", async () => {
  expect(await queryOnce('select note from notes', findPackaged())).toEqual([{ note: 'kept' }]);
});

test('starts despite a pid file whose number now belongs to another program', async () => {
  const lines = [process.pid, folder, 0, await findFreePort()];
  await writeFile(join(folder, 'data', 'postmaster.pid'), lines.join('\n'));
  expect(await queryOnce('select note from notes')).toEqual([{ note: 'kept' }]);
});

test('says so when the password is not the one it was made with', async () => {
  await expect(startEmbeddedPostgres({ folder, password: 'another' })).rejects.toThrow(
    'rejected the stored password',
  );
});
