// Seeding the demo takes about a minute, so it is done once per build and the data folder is copied.
import { existsSync, statSync } from 'node:fs';
import { cp, mkdir, readFile, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { fingerprint } from '../../server/bootstrap/fingerprint.mjs';
import { tryLock } from '../../server/bootstrap/lock.mjs';
import { findRunningPostgres } from '../../server/src/infra/embedded-postgres/index';
import { FAST_COMMITS, findPlace, launch, type Place, ROOT, TETHER } from './instance';
import { settle, type Sql } from './settle';

const CACHE = join(ROOT, 'node_modules/.cache/markethall-demo');

/** Everything that decides what the seeded data looks like. */
const INPUTS = [
  'server/dist/bin',
  'server/dist/demo-pictures',
  'server/migrations',
  'pnpm-lock.yaml',
];

/** The demo's dates are relative to when it was seeded, and its deadlines pass as it ages. */
const MAX_AGE_MS = 12 * 60 * 60_000;

/** Fills an unused data folder with the demo, seeding it first if no fresh copy is cached. */
export async function copyDemoData(dataDir: string): Promise<void> {
  const cached = join(CACHE, fingerprint(ROOT, INPUTS));
  const unlock = await waitForLock();
  try {
    const isFresh = existsSync(cached) && Date.now() - statSync(cached).mtimeMs < MAX_AGE_MS;
    if (!isFresh) await seedInto(cached);
    await cp(cached, dataDir, { recursive: true });
  } finally {
    unlock();
  }
}

async function waitForLock(): Promise<() => void> {
  for (; ; await sleep(50)) {
    const unlock = await tryLock(ROOT, 'demo-data');
    if (unlock) return unlock;
  }
}

async function seedInto(cached: string): Promise<void> {
  console.log('Seeding the demo. Later runs on this build will reuse it.');
  await rm(CACHE, { recursive: true, force: true });
  await mkdir(CACHE, { recursive: true });

  // It is renamed only when complete, so an interrupted run leaves nothing that looks usable.
  const draft = join(CACHE, 'draft');
  const place = await findPlace();
  const instance = launch(place, { DEMO: '1', DATA_DIR: draft, ...FAST_COMMITS }, [
    ...TETHER,
    'npm',
    'start',
  ]);
  try {
    await instance.ready();
    await finishJobs(draft, place);
  } finally {
    await instance.stop();
    await place.remove();
  }
  await rename(draft, cached);
}

/** Jobs left in the queue would run again in every copy, and compete with the tests for CPU. */
async function finishJobs(dataDir: string, { sandboxUrl }: Place): Promise<void> {
  const readPassword = () => readFile(join(dataDir, 'secrets/postgres'), 'utf8');
  const database = new pg.Client(
    await findRunningPostgres(join(dataDir, 'postgres'), readPassword),
  );
  await database.connect();
  const sql: Sql = async (text) => (await database.query(text)).rows;
  await settle(sql, sandboxUrl).finally(() => database.end());
}
