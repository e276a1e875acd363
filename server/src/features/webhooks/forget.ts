import { WEBHOOK_LOG_DAYS } from '@markethall/shared';
import { and, lt, ne } from 'drizzle-orm';
import { holdsAny } from '../../infra/db/matching';
import type { PersonalData } from '../../infra/feature';
import type { Job } from '../../infra/jobs/job';
import { after, DAY } from '../../infra/time';
import { webhookDeliveries } from './tables';

export const pruneDeliveriesJob: Job = {
  name: 'webhooks.prune',
  schedule: '40 * * * *',
  background: true,
  run({ db, now }) {
    const isOld = lt(webhookDeliveries.createdAt, after(now(), -WEBHOOK_LOG_DAYS * DAY));
    return db.delete(webhookDeliveries).where(and(isOld, ne(webhookDeliveries.status, 'pending')));
  },
};

// Every body that says anything of a buyer has their address.
export const personalData: PersonalData = {
  async erase(_deps, tx, { email }) {
    await tx
      .delete(webhookDeliveries)
      .where(holdsAny(webhookDeliveries.body, [JSON.stringify(email)]));
  },
};
