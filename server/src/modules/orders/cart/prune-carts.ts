import { and, eq, exists, gte, like, lt, not } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { GUEST_LIFETIME_MS } from '../../../infra/http/guest-key';
import type { Job } from '../../../infra/jobs/job';
import { after } from '../../../infra/time';
import { cartLines } from './tables';

/** Deletes guest carts whose cookie has expired. A signed-in user's cart never expires. */
export const pruneGuestCartsJob: Job = {
  name: 'cart.prune-guests',
  title: 'prune',
  schedule: '50 3 * * *',
  pool: 'background',
  run({ db, now }) {
    const cutOff = after(now(), -GUEST_LIFETIME_MS);
    const other = alias(cartLines, 'other');
    const isInUse = exists(
      db
        .select()
        .from(other)
        .where(and(eq(other.cartId, cartLines.cartId), gte(other.changedAt, cutOff))),
    );
    return db
      .delete(cartLines)
      .where(and(lt(cartLines.changedAt, cutOff), like(cartLines.cartId, 'guest%'), not(isInUse)));
  },
};
