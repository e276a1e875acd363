import { MAX_QUANTITY } from '@markethall/shared';
import type { Database } from '../../../infra/db/database';
import { isCopy } from './copy-lines';
import { changeLines } from './store';
import type { CartLine } from './tables';

/** Moves a guest's lines into their account's cart at sign-in. Safe to repeat. */
export function joinCarts(db: Database, guestKey: string, userId: string): Promise<void> {
  return db.transaction(async (tx) => {
    const brought = await changeLines(tx, guestKey, () => []);
    if (brought.length === 0) return;

    await changeLines(tx, userId, (stored) => {
      const byVariant = new Map(stored.map((line) => [line.variantId, line]));
      for (const line of brought)
        byVariant.set(line.variantId, join(line, byVariant.get(line.variantId)));
      return [...byVariant.values()];
    });
  });
}

/** The guest's line keeps its id, because a checkout in progress may refer to it. */
function join(brought: CartLine, stored: CartLine | undefined): CartLine {
  if (!stored || stored.isSavedForLater || isCopy(brought)) return brought;
  if (brought.isSavedForLater) return stored;
  return { ...brought, quantity: Math.min(brought.quantity + stored.quantity, MAX_QUANTITY) };
}
