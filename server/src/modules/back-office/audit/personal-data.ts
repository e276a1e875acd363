import { eq, inArray } from 'drizzle-orm';
import type { PersonalData } from '../../../infra/feature';
import { sellerOrdersBoughtBy } from '../../orders';
import { listChangesBy } from './queries';
import { auditReasons } from './tables';

export const personalData: PersonalData = {
  export: async ({ db }, user) => ({ changesMade: await listChangesBy(db, user.id) }),

  // The entries stay, because they refer to people only by id.
  async erase(_deps, tx, user) {
    const { aboutId } = auditReasons;
    await tx.delete(auditReasons).where(eq(aboutId, user.id));
    await tx.delete(auditReasons).where(inArray(aboutId, sellerOrdersBoughtBy(user.id)));
  },
};
