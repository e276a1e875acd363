import { expect, test } from '@jest/globals';
import { setTimeout as sleep } from 'node:timers/promises';
import { useMarket } from '../../../test/market';
import { createPool } from '../db/database';
import { freeDeadJobs } from './free-dead-jobs';
import { startWorker } from './worker';

const market = useMarket();

test('however much background work is running, other jobs do not wait', async () => {
  const { deps, settings } = market;
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const slow = { name: 'test.slow', pool: 'background', run: () => released };
  const urgent = { name: 'test.urgent', run: () => Promise.resolve(release('by the urgent job')) };

  const pool = createPool(settings.databaseUrl, deps.log);
  const worker = await startWorker(deps, pool, [slow, urgent]);
  for (let count = 0; count < 20; count += 1) await deps.jobs.enqueue(deps.db, slow);
  await deps.jobs.enqueue(deps.db, urgent);
  expect(await released).toBe('by the urgent job');

  await market.settle();
  await worker.stop();
  await pool.end();
});

test('a worker that loses its connection starts again, even if a job never ends', async () => {
  const { deps, settings } = market;
  const runs = [];
  const stuck = { name: 'test.stuck', run: () => new Promise((end) => runs.push(end)) };
  const pool = createPool(`${settings.databaseUrl}?application_name=cut_off`, deps.log);
  const worker = await startWorker(deps, pool, [stuck]);
  await deps.jobs.enqueue(deps.db, stuck);
  while (runs.length < 1) await sleep(20);

  await market.sql(
    `select pg_terminate_backend(pid) from pg_stat_activity where application_name = 'cut_off'`,
  );
  while (runs.length < 2) await sleep(20);
  for (const end of runs) end();
  await market.settle();
  expect(
    await market.sql(`select from graphile_worker.jobs where task_identifier = 'test.stuck'`),
  ).toEqual([]);
  await worker.stop();
  await pool.end();
});

test("a dead worker's jobs are freed, and a living one's are not", async () => {
  const { db, jobs } = market.deps;
  const living = await db.$client.connect();
  await living.query("select pg_advisory_lock(hashtextextended('living', 0))");
  for (const holder of ['living', 'dead']) {
    await jobs.enqueue(db, { name: 'test.held' }, undefined, { key: holder });
    await market.sql(`update graphile_worker._private_jobs
      set locked_by = key, locked_at = now() - interval '1 minute' where key = '${holder}'`);
  }
  const holders = () =>
    market.sql('select locked_by from graphile_worker.jobs where locked_by is not null');

  const stopping = new AbortController();
  const watching = freeDeadJobs(db.$client, ['own'], stopping.signal);
  while ((await holders()).length > 1) await sleep(20);
  expect(await holders()).toEqual([{ locked_by: 'living' }]);

  stopping.abort();
  await watching;
  living.release(true);
  await market.sql('delete from graphile_worker._private_jobs');
});
