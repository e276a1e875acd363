import { WEBHOOK_LOG_DAYS } from '@markethall/shared';
import { and, lt, ne } from 'drizzle-orm';
import type { Job } from '../../../infra/jobs/job';
import { after, DAY } from '../../../infra/time';
import { webhookDeliveries } from './tables';

export const pruneDeliveriesJob: Job = {
  name: 'webhooks.prune',
  title: 'prune',
  schedule: '40 * * * *',
  pool: 'background',
  run({ db, now }) {
    const isOld = lt(webhookDeliveries.createdAt, after(now(), -WEBHOOK_LOG_DAYS * DAY));
    return db.delete(webhookDeliveries).where(and(isOld, ne(webhookDeliveries.status, 'pending')));
  },
};
