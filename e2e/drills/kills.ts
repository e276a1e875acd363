import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { pick } from '../support/pick';
import { checkReleases } from './audit-releases';
import type { Drill } from './drill';
import type { Rig } from './rig';

const LONGEST_LOCK = `select coalesce(extract(epoch from now() - min(locked_at)), 0)::float as seconds
  from graphile_worker.jobs`;

export const kills: Drill = {
  allows: /: (ECONNREFUSED|ECONNRESET|EPIPE)$/,
  traffic: { holdsFunds: true, sellsOffline: true },
  check: checkReleases,
  async run(rig, { outcomes }, isShort) {
    const count = isShort ? 8 : 100;
    const locks = watchLocks(rig);
    const processes = [...rig.servers, ...rig.workers];
    for (let done = 0; done < count; done += 1) {
      await sleep(Math.random() * 2500);
      const appProcess = pick(processes);
      process.kill(appProcess.instance.pid, 'SIGKILL');
      await appProcess.instance.ended;
      appProcess.start();
      // One time in ten, don't wait, so that the next kill can land during start-up.
      if (Math.random() > 0.1) await appProcess.instance.ready();
    }
    await Promise.all(processes.map(({ instance }) => instance.ready()));
    await sleep(10_000);
    const longest = await locks.stop();
    assert(longest < 60, `A job stayed locked for ${longest} seconds.`);
    return `${count} kills; ${outcomes.releases.size} releases; no job locked for over ${Math.ceil(longest)} s`;
  },
};

function watchLocks({ sql }: Rig): { stop: () => Promise<number> } {
  let isWatching = true;
  async function watch(): Promise<number> {
    let longest = 0;
    for (; isWatching; await sleep(250)) {
      const [row] = await sql<{ seconds: number }>(LONGEST_LOCK);
      longest = Math.max(longest, row?.seconds ?? 0);
    }
    return longest;
  }
  const watching = watch();
  return {
    stop() {
      isWatching = false;
      return watching;
    },
  };
}
