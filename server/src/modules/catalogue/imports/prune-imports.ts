import { eq, lt } from 'drizzle-orm';
import type { Job } from '../../../infra/jobs/job';
import { after, DAY } from '../../../infra/time';
import { clearProgress } from './stage-file';
import { keyOfImport } from './stored-file';
import { imports } from './tables';

const RETENTION_MS = 30 * DAY;

export const pruneImportsJob: Job = {
  name: 'imports.prune',
  title: 'prune',
  schedule: '40 2 * * *',
  pool: 'background',
  async run({ db, storage, now }) {
    const isOld = lt(imports.createdAt, after(now(), -RETENTION_MS));
    for (const { id } of await db.select({ id: imports.id }).from(imports).where(isOld)) {
      await storage.remove(keyOfImport(id));
      await clearProgress(db, id);
      await db.delete(imports).where(eq(imports.id, id));
    }
  },
};
