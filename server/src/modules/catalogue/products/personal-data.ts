import { and, eq } from 'drizzle-orm';
import type { PersonalData } from '../../../infra/feature';
import { refuseUnfinishedShops, sellers } from '../../people';
import { isOnSale } from './queries';
import { products } from './tables';

export const personalData: PersonalData = {
  erase: (_deps, tx, user) =>
    refuseUnfinishedShops(tx, user.id, 'products', async (sellerId) => {
      const onSale = await tx
        .select({ id: products.id })
        .from(products)
        .innerJoin(sellers, eq(sellers.id, products.sellerId))
        .where(and(eq(products.sellerId, sellerId), isOnSale))
        .limit(1);
      return onSale.length > 0;
    }),
};
