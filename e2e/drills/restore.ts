import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { HttpError, send } from '../support/client';
import { pick } from '../support/pick';
import { buy, listService } from '../support/trade';
import { waitUntil } from '../support/wait';
import { auditRestore } from './audit-restore';
import type { Drill } from './drill';
import type { Rig } from './rig';
import type { Traffic } from './traffic';

/** The funds of this test card are available at once. */
const INSTANT_CARD = '4000000000000077';
const LARGE_PRICE = 5_000_000;

const RECENT_SALES = `
  select seller_orders.id, seller_id as "sellerId", stripe_session_id as session
  from seller_orders join payments on payments.id = payment_id
  where status = 'paid' and stripe_session_id is not null and total < ${LARGE_PRICE}
  order by 1 desc limit 40`;

type Sale = Record<'id' | 'sellerId' | 'session', string>;

export const restore: Drill = {
  // While the database is gone, and for orders that are lost or charged back, anything may fail.
  allows: /./,
  traffic: { holdsFunds: true },
  audit: auditRestore,
  async run(rig, traffic, isShort) {
    const count = isShort ? 1 : 10;
    await fundAccounts(rig, traffic);
    await leaveDisputeOpen(rig);
    const clawbacks = startClawbacks(rig, traffic);
    try {
      for (let done = 0; done < count; done += 1) {
        const file = join(rig.folder, `backup-${done}.zip`);
        await sleep(3000 + Math.random() * 3000);
        await rig.command('backup', file);
        await sleep(3000 + Math.random() * 3000);
        await crashAndRestore(rig, file);
      }
    } finally {
      await clawbacks.stop();
    }
    return `${count} restores; ${clawbacks.count()} chargebacks`;
  },
};

/** With money in every account, Stripe would accept anything that was sent twice. */
async function fundAccounts({ url, sql }: Rig, { shops }: Traffic): Promise<void> {
  for (const shop of shops) {
    await buy(url, [await listService(shop, { price: LARGE_PRICE })], { card: INSTANT_CARD });
  }
  const unpaid = `select from seller_orders where total = ${LARGE_PRICE} and paid_at is null`;
  await waitUntil('the large sales', async () => (await sql(unpaid)).length === 0);
}

/** A direct charge's fee refund waits for its dispute, so one is still waiting at the audit. */
async function leaveDisputeOpen({ sql, stripe }: Rig): Promise<void> {
  const [sale] = await sql<Sale>(`select stripe_session_id as session from payments
    where flow = 'direct' and status = 'paid' and stripe_session_id is not null order by id limit 1`);
  await stripe(`/sandbox/checkout-sessions/${sale?.session}/dispute`, { body: {} });
}

async function crashAndRestore(rig: Rig, file: string): Promise<void> {
  const processes = [...rig.servers, ...rig.workers];
  for (const { instance } of processes) process.kill(instance.pid, 'SIGKILL');
  await Promise.all(processes.map(({ instance }) => instance.ended));
  await rig.postgres.wipe();
  await rig.command('restore', file);
  for (const each of processes) each.start();
  await Promise.all(processes.map(({ instance }) => instance.ready()));
  const running = `select from reconciliations where status = 'running'`;
  await waitUntil('the reconciliation', async () => (await rig.sql(running)).length === 0);
}

/** Refunds recent sales, and opens, wins and loses chargebacks, also while Markethall is down. */
function startClawbacks(
  { sql, stripe }: Rig,
  { shops }: Traffic,
): { count: () => number; stop: () => Promise<void> } {
  const open: string[] = [];
  let sales: Sale[] = [];
  let count = 0;

  async function refund({ id, sellerId }: Sale): Promise<void> {
    const shop = shops.find((one) => one.id === sellerId);
    const body = { amount: 100 + Math.floor(Math.random() * 900) };
    const headers = { ...shop?.headers, connection: 'close' };
    await send(`${shop?.url}/orders/${id}/refunds`, { headers, body });
  }
  async function chargeBack({ session }: Sale): Promise<void> {
    const path = `/sandbox/checkout-sessions/${session}/dispute`;
    open.push((await stripe<{ id: string }>(path, { body: {} })).id);
    count += 1;
  }
  async function close(): Promise<void> {
    if (open.length < 6) return;
    const [id] = open.splice(Math.floor(Math.random() * open.length), 1);
    await stripe(`/sandbox/disputes/${id}/close`, {
      body: { outcome: pick(['won', 'won', 'lost']) },
    });
  }

  let isRunning = true;
  async function repeat(): Promise<void> {
    for (; isRunning; await sleep(Math.random() * 200)) {
      // During a restore, the database is gone or empty.
      const recent = await sql<Sale>(RECENT_SALES).catch(() => []);
      if (recent.length > 0) sales = recent;
      await pick([refund, chargeBack, close])(pick(sales)).catch((error: NodeJS.ErrnoException) => {
        // The server is down, or the sale has already been charged back.
        if (!(error instanceof HttpError) && !error.code?.startsWith('E')) throw error;
      });
    }
  }
  const running = repeat();
  return {
    count: () => count,
    stop() {
      isRunning = false;
      return running;
    },
  };
}
