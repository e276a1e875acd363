import { eq, or } from 'drizzle-orm';
import type { PersonalData } from '../../../infra/feature';
import { hasOptedOut } from './opt-out';
import { abandonedCarts } from './tables';

export const personalData: PersonalData = {
  export: async ({ db }, { email }) => ({ getsCartReminders: !(await hasOptedOut(db, email)) }),

  async erase(_deps, tx, { id, email }) {
    await tx
      .delete(abandonedCarts)
      .where(or(eq(abandonedCarts.cartId, id), eq(abandonedCarts.email, email)));
  },
};
