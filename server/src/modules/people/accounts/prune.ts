import { lt } from 'drizzle-orm';
import type { Job } from '../../../infra/jobs/job';
import { mailLimits, sessions, verifications } from './tables';

export const pruneSignInsJob: Job = {
  name: 'accounts.prune',
  title: 'prune',
  schedule: '50 3 * * *',
  async run({ db, now }) {
    await db.delete(sessions).where(lt(sessions.expiresAt, now()));
    await db.delete(verifications).where(lt(verifications.expiresAt, now()));
    await db.delete(mailLimits).where(lt(mailLimits.endsAt, now()));
  },
};
