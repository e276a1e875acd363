import type { Product } from '@markethall/shared';
import { findOrCreateUser } from '../src/modules/people/accounts/create-user';
import { replaceItems } from '../src/modules/orders/cart/edit-cart';
import { recordAbandonedCarts } from '../src/modules/engagement/reminders/find-abandoned';
import { remindJob } from '../src/modules/engagement/reminders/send-reminders';
import { abandonedCarts } from '../src/modules/engagement/reminders/tables';
import type { Deps } from '../src/infra/deps';
import { after, HOUR } from '../src/infra/time';
import { buy } from './make-sales';
import { DEMO_BUYERS } from './people';
import type { SandboxRemote } from './sandbox-remote';

const HOURS_IDLE = 12;
/** High enough that the variant cannot be about to sell out. */
const AMPLE_STOCK = 20;

/** Three buyers leave a cart and are reminded of it, and one of them comes back. */
export async function abandonCarts(
  deps: Deps,
  sandbox: SandboxRemote,
  products: Product[],
): Promise<void> {
  const variant = products
    .flatMap(({ variants }) => variants)
    .findLast(({ interval, stock }) => !interval && (stock ?? Infinity) >= AMPLE_STOCK);
  if (!variant || (await deps.db.$count(abandonedCarts)) > 0) return;
  const items = [{ variantId: variant.id, quantity: 1 }];
  const buyers = DEMO_BUYERS.slice(-3);

  for (const buyer of buyers) {
    const user = await findOrCreateUser(deps, buyer.user);
    await replaceItems(deps, { user, guestKey: null }, items);
  }
  await recordAbandonedCarts({ ...deps, now: () => after(deps.now(), HOURS_IDLE * HOUR) });
  for (const { id } of await deps.db.select().from(abandonedCarts)) {
    await remindJob.run(deps, { id, hours: HOURS_IDLE });
  }
  for (const buyer of buyers.slice(0, 1)) await buy(deps, sandbox, { buyer, items });
}
