import { MAX_QUANTITY } from '@markethall/shared';
import type { Database } from '../../../infra/db/database';
import { isCopy } from './copy-lines';
import { changeLines } from './store';
import type { CartLine } from './tables';

/** Moves a guest's lines into their account's cart at sign-in. Safe to repeat. */
export function mergeCarts(db: Database, guestKey: string, userId: string): Promise<void> {
  return db.transaction(async (tx) => {
    const incoming = await changeLines(tx, guestKey, () => []);
    if (incoming.length === 0) return;

    await changeLines(tx, userId, (stored) => {
      const byVariant = new Map(stored.map((line) => [line.variantId, line]));
      for (const line of incoming)
        byVariant.set(line.variantId, mergeLine(line, byVariant.get(line.variantId)));
      return [...byVariant.values()];
    });
  });
}

/** The guest's line keeps its id, because a checkout in progress may refer to it. */
function mergeLine(incoming: CartLine, stored: CartLine | undefined): CartLine {
  if (!stored || stored.isSavedForLater || isCopy(incoming)) return incoming;
  if (incoming.isSavedForLater) return stored;
  return { ...incoming, quantity: Math.min(incoming.quantity + stored.quantity, MAX_QUANTITY) };
}
