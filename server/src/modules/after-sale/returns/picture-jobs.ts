import { eq, sql } from 'drizzle-orm';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { copyPrivately, removePicture, type StoredPicture } from '../../../infra/storage/pictures';
import { returns } from './tables';

/** Deleting a file cannot be rolled back, so a job does it after the transaction commits. */
export const removeReturnPictureJob: Job<StoredPicture> = {
  name: 'returns.remove-picture',
  title: 'removal',
  pool: 'background',
  run: ({ storage }, picture) => removePicture(storage, picture),
};

/** Makes return images private. An older database or backup may still store them publicly. */
export const hideReturnPicturesJob: Job = {
  name: 'returns.hide-pictures',
  title: 'removal',
  schedule: '40 * * * *',
  pool: 'background',
  async run(deps) {
    const exposed = await deps.db
      .select({ id: returns.id })
      .from(returns)
      .where(sql`${returns.pictures} @? '$[*].id ? (@ starts with "img_")'`);
    for (const { id } of exposed) await hidePictures(deps, id);
  },
};

function hidePictures({ db, storage, jobs }: Deps, id: string): Promise<void> {
  const isThisOne = eq(returns.id, id);
  return db.transaction(async (tx) => {
    const row = onlyRow(await tx.select().from(returns).where(isThisOne).for('no key update'));
    const pictures = [];
    for (const picture of row.pictures) {
      const copy = await copyPrivately(storage, picture);
      if (copy.id !== picture.id) await jobs.enqueue(tx, removeReturnPictureJob, picture);
      pictures.push(copy);
    }
    await tx.update(returns).set({ pictures }).where(isThisOne);
  });
}
