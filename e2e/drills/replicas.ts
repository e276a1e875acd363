import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { currentFormat } from '../../server/src/infra/db/migrate';
import { HttpError, send } from '../support/client';
import { waitUntil } from '../support/wait';
import type { Drill } from './drill';
import type { AppProcess } from './rig';

const RECORD_SCHEDULED_JOBS = `
  create table scheduled (task_id int, due text);
  create function record_scheduled() returns trigger language plpgsql as $$ begin
    insert into scheduled values (new.task_id, new.payload -> '_cron' ->> 'ts');
    return null;
  end $$;
  create trigger recorded after insert on graphile_worker._private_jobs for each row
  when (new.payload -> '_cron' is not null) execute function record_scheduled()`;

export const replicas: Drill = {
  replicas: 2,
  variables: { TRUSTED_PROXIES: '1', SHUTDOWN_DELAY: '3' },
  allows: null,
  async run({ servers, workers, nginx, sql }, _traffic, isShort) {
    await sql(RECORD_SCHEDULED_JOBS);
    const ports = servers.map(({ port }) => port);
    const rounds = isShort ? 1 : 5;
    for (let round = 0; round < rounds; round += 1) {
      for (const server of servers) {
        // nginx has no active health checks, so the drill removes the stopping server itself.
        await restart(server, () => nginx?.sendTo(ports.filter((port) => port !== server.port)));
        await nginx?.sendTo(ports);
        await sleep(1000);
      }
      for (const worker of workers) await restart(worker);
    }
    await waitUntil('a scheduled job', async () => (await sql('select from scheduled')).length > 0);
    return `${rounds * (servers.length + workers.length)} restarts`;
  },
  async check({ sql }) {
    assert.equal((await sql('select from drizzle.__drizzle_migrations')).length, currentFormat());
    const twice = await sql('select * from scheduled group by task_id, due having count(*) > 1');
    assert.deepEqual(twice, [], 'Jobs that were scheduled twice');
  },
};

async function restart(appProcess: AppProcess, whenNotReady?: () => unknown): Promise<void> {
  const stopped = appProcess.instance.stop();
  await waitUntil('the health check to fail', () =>
    send(`http://127.0.0.1:${appProcess.port}/api/health`).then(
      () => false,
      (error: unknown) =>
        error instanceof HttpError ||
        assert.fail('The port closed before the health check reported a shutdown.'),
    ),
  );
  await whenNotReady?.();
  await stopped;
  assert.equal(await appProcess.instance.ended, 0, 'Exit code');
  appProcess.start();
  await appProcess.instance.ready();
}
