import { eq } from 'drizzle-orm';
import type { PersonalData } from '../../../infra/feature';
import { revokeSecretKeysBy } from './change-key';
import { toApiKey } from './queries';
import { apiKeys } from './tables';

export const personalData: PersonalData = {
  async export({ db }, user) {
    const rows = await db.select().from(apiKeys).where(eq(apiKeys.makerId, user.id));
    return { apiKeys: rows.map(toApiKey) };
  },

  erase: (deps, tx, user) => revokeSecretKeysBy(deps, tx, user.id),
};
