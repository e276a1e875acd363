import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { currentFormat } from '../../server/src/infra/db/migrate';
import { Refusal, send } from '../support/client';
import { waitUntil } from '../support/wait';
import type { Drill } from './drill';
import type { Member } from './rig';

const NOTE_SCHEDULED_JOBS = `
  create table scheduled (task_id int, due text);
  create function note_scheduled() returns trigger language plpgsql as $$ begin
    insert into scheduled values (new.task_id, new.payload -> '_cron' ->> 'ts');
    return null;
  end $$;
  create trigger noted after insert on graphile_worker._private_jobs for each row
  when (new.payload -> '_cron' is not null) execute function note_scheduled()`;

export const replicas: Drill = {
  replicas: 2,
  variables: { TRUSTED_PROXIES: '1', SHUTDOWN_DELAY: '3' },
  allows: null,
  async run({ servers, workers, nginx, sql }, _stream, isShort) {
    await sql(NOTE_SCHEDULED_JOBS);
    const ports = servers.map(({ port }) => port);
    const rounds = isShort ? 1 : 5;
    for (let round = 0; round < rounds; round += 1) {
      for (const server of servers) {
        // nginx has no health checks, so the drill tells it what they would.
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

async function restart(member: Member, whenNotReady?: () => unknown): Promise<void> {
  const stopped = member.instance.stop();
  await waitUntil('it to stop being ready', () =>
    send(`http://127.0.0.1:${member.port}/api/health`).then(
      () => false,
      (error: unknown) => error instanceof Refusal || assert.fail('It closed without a warning.'),
    ),
  );
  await whenNotReady?.();
  await stopped;
  assert.equal(await member.instance.ended, 0, 'Its exit code');
  member.start();
  await member.instance.ready();
}
