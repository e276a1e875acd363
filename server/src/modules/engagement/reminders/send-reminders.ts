import { and, desc, eq, gt, isNull, lt, lte, ne, sql } from 'drizzle-orm';
import type { Queryable } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { after, HOUR } from '../../../infra/time';
import { queueMail, readSettings, type Recipient } from '../../core';
import { cartLines, orders, readCart, type Shopper } from '../../orders';
import { users } from '../../people';
import { recordAbandonedCarts } from './find-abandoned';
import { hasOptedOut } from './opt-out';
import { reminderEmail } from './reminder-email';
import { type AbandonedCart, abandonedCarts } from './tables';

export const sweepCartsJob: Job = {
  name: 'reminders.sweep',
  title: 'reminder',
  schedule: '*/10 * * * *',
  pool: 'background',
  async run(deps) {
    await recordAbandonedCarts(deps);
    if (!deps.mailer) return;
    const { cartReminderHours } = await readSettings(deps.db);
    // Longest delay first, so that reminders due at the same time produce one email.
    for (const hours of cartReminderHours.toReversed()) await queueReminders(deps, hours);
  },
};

export const remindJob: Job<{ id: string; hours: number }> = {
  name: 'reminders.remind',
  title: 'reminder',
  pool: 'background',
  async run(deps, { id, hours }) {
    const { db } = deps;
    const isThisOne = eq(abandonedCarts.id, id);
    const [abandoned] = await db.select().from(abandonedCarts).where(isThisOne);
    const found = abandoned && (await findShopper(db, abandoned.cartId));
    if (!found || !(await mayRemind(db, abandoned, found.to))) return;
    const { to, shopper } = found;
    const items = (await readCart(deps, shopper)).items.filter(
      ({ problem }) => problem === null || problem === 'price_changed',
    );
    if (items.length === 0) return;

    const lines = items.map(({ variantId, quantity, unitPrice }) => ({
      variantId,
      quantity,
      seenPrice: unitPrice,
    }));
    await db.transaction(async (tx) => {
      const { rowCount } = await tx
        .update(abandonedCarts)
        .set({ lines, email: to.email, remindersSent: abandoned.remindersSent + 1 })
        .where(and(isThisOne, isNull(abandonedCarts.endedAt)));
      if (rowCount === 0) return;
      const write = () => reminderEmail(deps, id, to.email, items);
      await queueMail(deps, tx, { key: `cart-reminder:${id}:${hours}`, to, write });
    });
  },
};

async function queueReminders({ db, jobs, now }: Deps, hours: number): Promise<void> {
  const { endedAt, idleSince, hoursDone, cartId } = abandonedCarts;
  const isUntouched = sql`not exists (
    select from ${cartLines} where ${cartLines.cartId} = ${cartId}
      and ${gt(cartLines.changedAt, idleSince)} and not ${cartLines.isSavedForLater})`;
  const isDue = and(lt(hoursDone, hours), lte(idleSince, after(now(), -hours * HOUR)));

  await db.transaction(async (tx) => {
    const due = await tx
      .update(abandonedCarts)
      .set({ hoursDone: hours })
      .where(and(isNull(endedAt), isDue, isUntouched))
      .returning({ id: abandonedCarts.id });
    for (const { id } of due)
      await jobs.enqueue(tx, remindJob, { id, hours }, { lane: 'cart-reminders' });
  });
}

/** A guest can be reminded only if they entered an email address at checkout. */
async function findShopper(
  db: Queryable,
  cartId: string,
): Promise<{ to: Recipient; shopper: Shopper } | undefined> {
  const [user] = await db
    .select()
    .from(users)
    .where(and(eq(users.id, cartId), isNull(users.suspendedAt), isNull(users.deletedAt)));
  if (user) return { to: user, shopper: { user, guestKey: null } };
  const [guest] = await db
    .select({ email: orders.email, locale: orders.locale, buyerId: orders.buyerId })
    .from(orders)
    .where(eq(orders.guestKey, cartId))
    .orderBy(desc(orders.id))
    .limit(1);
  // Use only the latest email address, even if an account has since claimed that order. An earlier
  // one may be a typo.
  if (!guest || guest.buyerId) return undefined;
  return { to: guest, shopper: { user: null, guestKey: cartId } };
}

/** Anyone can enter any email address at checkout, so each is reminded of one cart at a time. */
async function mayRemind(db: Queryable, abandoned: AbandonedCart, to: Recipient): Promise<boolean> {
  const isAnother = and(eq(abandonedCarts.email, to.email), ne(abandonedCarts.id, abandoned.id));
  return !(await hasOptedOut(db, to.email)) && (await db.$count(abandonedCarts, isAnother)) === 0;
}
