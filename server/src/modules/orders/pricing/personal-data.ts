import { eq } from 'drizzle-orm';
import type { PersonalData } from '../../../infra/feature';
import { listShopsOwnedAlone } from '../../people';
import { shippingRates } from './tables';

export const personalData: PersonalData = {
  async erase(_deps, tx, user) {
    // A pickup address may be the seller's home.
    for (const { id } of await listShopsOwnedAlone(tx, user.id)) {
      await tx.delete(shippingRates).where(eq(shippingRates.sellerId, id));
    }
  },
};
