import { eq } from 'drizzle-orm';
import type { PersonalData } from '../../../infra/feature';
import { products } from '../products/tables';
import { favourites } from './tables';

export const personalData: PersonalData = {
  export: async ({ db }, user) => ({
    favourites: await db
      .select({ product: products.title, slug: products.slug })
      .from(favourites)
      .innerJoin(products, eq(products.id, favourites.productId))
      .where(eq(favourites.userId, user.id))
      .orderBy(favourites.id),
  }),

  async erase(_deps, tx, user) {
    await tx.delete(favourites).where(eq(favourites.userId, user.id));
  },
};
