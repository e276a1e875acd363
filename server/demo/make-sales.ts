import { and, eq, isNull, lte } from 'drizzle-orm';
import type { Deps } from '../src/infra/deps';
import { after, DAY } from '../src/infra/time';
import { startCheckout } from '../src/modules/buying/checkout/start-checkout';
import { syncPayment } from '../src/modules/buying/checkout/sync-payment';
import { syncSubscription } from '../src/modules/buying/subscriptions/sync-subscription';
import { subscriptions } from '../src/modules/buying/subscriptions/tables';
import { listPayments } from '../src/modules/money/payments/queries';
import { sendTransfer } from '../src/modules/money/transfers/send-transfer';
import { transfers } from '../src/modules/money/transfers/tables';
import { findOrCreateUser } from '../src/modules/people/accounts/create-user';
import { changeSettings } from '../src/modules/core/settings/change-settings';
import { sellers } from '../src/modules/people/sellers/tables';
import type { PlannedSale } from './plan-sales';
import type { SandboxRemote } from './sandbox-remote';

const TEST_CARD = '4242424242424242';
const PAID_OUT_DAYS_AGO = [70, 50, 30, 12];
/** Earlier sales from a single shop are direct charges, so the demo shows both kinds. */
const PROTECTED_SINCE_DAYS_AGO = 14;

/** Replays the sales, renewals and payouts in order, backdating our clock and the sandbox's. */
export async function makeSales(
  deps: Deps,
  sandbox: SandboxRemote,
  sales: PlannedSale[],
): Promise<void> {
  const payDays = PAID_OUT_DAYS_AGO.map((days) => after(deps.now(), -days * DAY));
  const protectedSince = after(deps.now(), -PROTECTED_SINCE_DAYS_AGO * DAY);
  const firstProtected = sales.find(({ at }) => at >= protectedSince);
  for (const sale of sales) {
    if (sale === firstProtected) await switchOnProtection(deps);
    await renewUntil(deps, sandbox, sale.at);
    if (payDays[0] && payDays[0] < sale.at) {
      payDays.shift();
      await payOut(await backdate(deps, sandbox, sale.at), sandbox);
    }
    await buy(await backdate(deps, sandbox, sale.at), sandbox, sale);
  }
  await renewUntil(deps, sandbox, deps.now());
}

async function switchOnProtection(deps: Deps): Promise<void> {
  if (deps.connectMode === 'platform') await changeSettings(deps, { holdsFunds: true });
}

async function payOut({ db }: Deps, sandbox: SandboxRemote): Promise<void> {
  for (const { stripeAccountId } of await db.select().from(sellers)) {
    if (stripeAccountId) await sandbox.payOut(stripeAccountId);
  }
}

export async function backdate(deps: Deps, sandbox: SandboxRemote, time: Date): Promise<Deps> {
  await sandbox.setClock(time);
  return { ...deps, now: () => time };
}

export async function buy(
  deps: Deps,
  sandbox: SandboxRemote,
  { buyer, items, couponCode }: Omit<PlannedSale, 'at'>,
): Promise<void> {
  const { orderId } = await startCheckout(
    deps,
    { user: await findOrCreateUser(deps, buyer.user), guestKey: null },
    {
      items,
      couponCode,
      shippingAddress: buyer.address,
    },
  );
  for (const payment of await listPayments(deps.db, orderId)) {
    if (payment.url) await sandbox.submit(payment.url, { card: TEST_CARD });
    await syncPayment(deps, payment);
  }
  await sendTransfersOf(deps, orderId);
}

/** Sends them now, while the clock is still set back. */
export async function sendTransfersOf(deps: Deps, orderId: string): Promise<void> {
  const owed = await deps.db.select().from(transfers).where(eq(transfers.orderId, orderId));
  for (const { id } of owed) await sendTransfer(deps, id);
}

async function renewUntil(deps: Deps, sandbox: SandboxRemote, time: Date): Promise<void> {
  for (;;) {
    const [due] = await deps.db
      .select()
      .from(subscriptions)
      .where(and(lte(subscriptions.currentPeriodEnd, time), isNull(subscriptions.endedAt)))
      .orderBy(subscriptions.currentPeriodEnd)
      .limit(1);
    if (!due) return;

    const then = await backdate(deps, sandbox, due.currentPeriodEnd);
    await sandbox.renew(due.stripeSubscriptionId);
    await syncSubscription(then, due);
  }
}
