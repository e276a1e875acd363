import { lt } from 'drizzle-orm';
import type { Job } from '../jobs/job';
import { rateCounts } from './tables';

export const pruneRateCountsJob: Job = {
  name: 'http.prune-rate-counts',
  title: 'prune',
  schedule: '20 * * * *',
  pool: 'background',
  run: ({ db }) => db.delete(rateCounts).where(lt(rateCounts.expire, Date.now())),
};
