import { holdsAny } from '../../../infra/db/matching';
import type { PersonalData } from '../../../infra/feature';
import { webhookDeliveries } from './tables';

// Every payload with data about a buyer includes their email address.
export const personalData: PersonalData = {
  async erase(_deps, tx, { email }) {
    await tx
      .delete(webhookDeliveries)
      .where(holdsAny(webhookDeliveries.body, [JSON.stringify(email)]));
  },
};
