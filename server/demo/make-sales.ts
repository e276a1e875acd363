import { and, isNull, lte } from 'drizzle-orm';
import { findOrCreateUser } from '../src/features/accounts/create-user';
import { startCheckout } from '../src/features/checkout/start-checkout';
import { syncPayment } from '../src/features/checkout/sync-payment';
import { listPayments } from '../src/features/orders/find-payments';
import { syncSubscription } from '../src/features/subscriptions/sync-subscription';
import { subscriptions } from '../src/features/subscriptions/tables';
import type { Deps } from '../src/infra/deps';
import type { PlannedSale } from './plan-sales';
import type { SandboxRemote } from './sandbox-remote';

const TEST_CARD = '4242424242424242';

/** Lives through the sales with both clocks turned back, and the renewals that fall between. */
export async function makeSales(
  deps: Deps,
  sandbox: SandboxRemote,
  sales: PlannedSale[],
): Promise<void> {
  for (const sale of sales) {
    await renewUntil(deps, sandbox, sale.at);
    await buy(await turnBack(deps, sandbox, sale.at), sandbox, sale);
  }
  await renewUntil(deps, sandbox, deps.now());
}

async function turnBack(deps: Deps, sandbox: SandboxRemote, time: Date): Promise<Deps> {
  await sandbox.setClock(time);
  return { ...deps, now: () => time };
}

async function buy(
  deps: Deps,
  sandbox: SandboxRemote,
  { buyer, variant, quantity }: PlannedSale,
): Promise<void> {
  const { orderId, url } = await startCheckout(
    deps,
    { user: await findOrCreateUser(deps, buyer.user), guestKey: null },
    {
      items: [{ variantId: variant.id, quantity }],
      shippingAddress: buyer.address,
    },
  );
  if (url) await sandbox.submit(url, { card: TEST_CARD });
  for (const payment of await listPayments(deps.db, orderId)) await syncPayment(deps, payment);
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

    const then = await turnBack(deps, sandbox, due.currentPeriodEnd);
    await sandbox.renew(due.stripeSubscriptionId);
    await syncSubscription(then, due);
  }
}
