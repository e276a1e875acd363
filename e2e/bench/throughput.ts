import type { Catalogue } from './catalogue';
import { drive as ownDrive, type Drive, quantile, type Rate, round, type Task } from './load';
import { type Marketplace, withMarketplace } from './marketplace';
import type { Peer, Peers } from './peers';
import { stockShops } from './shops';
import { tasksOf } from './tasks';

const PRODUCTS = 10_000;
const RUNS = 3;
const WARM_UP = { connections: 10, seconds: 3 };
const LOAD = { connections: 10, seconds: 10 };

interface Result extends Rate {
  task: string;
  server: string;
  megabytes: number;
}

/** The servers alternate on each task, so that background noise affects them equally. */
export async function benchThroughput(
  { make, searchWords }: Catalogue,
  peers: Peers | undefined,
): Promise<void> {
  const drive = peers?.drive ?? ownDrive;
  const others: Peer[] = [];
  const results: Result[] = [];
  try {
    for (const start of peers ? [peers.startVendure, peers.startBaseline] : [])
      others.push(await start());
    await withMarketplace(async (market) => {
      await stockShops(market, make(PRODUCTS));
      const tasks = Object.entries(await tasksOf(market, searchWords));
      for (let run = 1; run <= RUNS; run += 1) {
        console.log(`Run ${run} of ${RUNS}…`);
        for (const [task, work] of tasks) {
          results.push({ task, server: 'Markethall', ...(await runOwn(market, drive, work)) });
          for (const peer of others) results.push(...(await runPeer(peer, drive, task)));
        }
      }
    });
  } finally {
    for (const peer of others) await peer.stop();
  }
  print(results);
}

/** Jobs still queued when the load ends, such as transfers and emails, count towards the time. */
async function runOwn(
  market: Marketplace,
  drive: Drive,
  task: Task,
): Promise<Rate & { megabytes: number }> {
  await task();
  await drive(task, WARM_UP);
  await market.settle();
  const load = await market.measure(() => drive(task, LOAD));
  const started = performance.now();
  await market.settle();
  const seconds = load.seconds + (performance.now() - started) / 1000;
  const perSecond = (load.result.perSecond * load.seconds) / seconds;
  return { ...load.result, perSecond, megabytes: load.peakMegabytes };
}

async function runPeer(
  { version, tasks, rssMb }: Peer,
  drive: Drive,
  name: string,
): Promise<Result[]> {
  const task = tasks[name];
  if (!task) return [];
  await task();
  await drive(task, WARM_UP);
  return [{ task: name, server: version, ...(await drive(task, LOAD)), megabytes: rssMb() }];
}

function print(results: Result[]): void {
  const runsOf = (task: string, server: string): Result[] =>
    results.filter((result) => result.task === task && result.server === server);
  const median = (values: number[]): number => round(quantile(values, 0.5));

  const rows = results.slice(0, results.length / RUNS).map(({ task, server }) => {
    const runs = runsOf(task, server);
    const ratios = runsOf(task, 'Markethall').map(
      ({ perSecond }, run) => perSecond / Number(runs[run]?.perSecond),
    );
    return {
      task,
      server,
      'per second': median(runs.map(({ perSecond }) => perSecond)),
      'p50 ms': median(runs.map(({ p50 }) => p50)),
      'p99 ms': median(runs.map(({ p99 }) => p99)),
      errors: runs.reduce((total, { errors }) => total + errors, 0),
      MB: round(Math.max(...runs.map(({ megabytes }) => megabytes))),
      ...(server !== 'Markethall' && {
        'Markethall ×': median(ratios),
        'by run': ratios.map(round).join(' '),
      }),
    };
  });
  console.log(
    `\nThroughput at ${PRODUCTS} products and ${LOAD.connections} connections: medians of ${RUNS} runs.`,
  );
  console.table(rows);
  if (rows.some(({ errors }) => errors > 0)) process.exitCode = 1;
}
