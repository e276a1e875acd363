import { and, eq, isNull } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { readSignedText, signText } from '../../../infra/signed-text';
import { say } from '../../../infra/words';
import { copyLines } from '../../orders';
import { abandonedCarts } from './tables';

const PURPOSE = 'restore-cart';

export function restoreUrl(deps: Deps, id: string): string {
  return `${deps.publicUrl}/cart/restore?token=${signText(deps, PURPOSE, id)}`;
}

/** The link only restores the cart's items. It does not sign anyone in. */
export function restoreCart(deps: Deps, token: string, cartId: string): Promise<{ gone: number }> {
  const id = readSignedText(deps, PURPOSE, token);
  if (!id) throw new AppError('not_found', say('reminders.brokenLink'));

  return deps.db.transaction(async (tx) => {
    const [abandoned] = await tx
      .update(abandonedCarts)
      .set({ restoredTo: cartId })
      .where(and(eq(abandonedCarts.id, id), isNull(abandonedCarts.endedAt)))
      .returning();
    if (!abandoned) throw new AppError('link_expired', say('reminders.ended'));
    return { gone: await copyLines(tx, cartId, abandoned.lines) };
  });
}
