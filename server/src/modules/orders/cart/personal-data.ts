import { eq } from 'drizzle-orm';
import type { PersonalData } from '../../../infra/feature';
import { products, variants } from '../../catalogue';
import { cartLines } from './tables';

export const personalData: PersonalData = {
  async export({ db }, user) {
    const { quantity, isSavedForLater, changedAt } = cartLines;
    const cart = await db
      .select({
        product: products.title,
        variant: variants.title,
        quantity,
        isSavedForLater,
        changedAt,
      })
      .from(cartLines)
      .innerJoin(variants, eq(variants.id, cartLines.variantId))
      .innerJoin(products, eq(products.id, variants.productId))
      .where(eq(cartLines.cartId, user.id))
      .orderBy(cartLines.id);
    return { cart };
  },

  async erase(_deps, tx, user) {
    await tx.delete(cartLines).where(eq(cartLines.cartId, user.id));
  },
};
