import { eq } from 'drizzle-orm';
import type { PersonalData } from '../../infra/feature';
import { listAddresses } from './address-book';
import { savedAddresses } from './tables';

export const personalData: PersonalData = {
  export: async ({ db }, user) => ({ addresses: await listAddresses(db, user.id) }),

  async erase(_deps, tx, user) {
    await tx.delete(savedAddresses).where(eq(savedAddresses.userId, user.id));
  },
};
