import { MAX_RETURN_IMAGES } from '@markethall/shared';
import { and, eq, sql } from 'drizzle-orm';
import type { Deps } from '../../../infra/deps';
import { AppError, invalidField } from '../../../infra/errors';
import { removePicture, storePicture } from '../../../infra/storage/pictures';
import { toStore } from '../../../infra/stored-words';
import { say } from '../../../infra/words';
import type { Viewer } from '../../orders';
import { findReturn } from './queries';
import { isOpen } from './steps';
import { returns } from './tables';

export async function addReturnPicture(
  { db, storage }: Deps,
  viewer: Viewer,
  id: string,
  file: Buffer,
): Promise<void> {
  const { row } = await findReturn(db, viewer, id);
  if (!isOpen(row)) throw new AppError('step_not_possible', say('returns.settled'));

  const picture = await storePicture(storage, file, toStore('returns.buyersPicture'), {
    isPrivate: true,
  });
  const { rowCount } = await db
    .update(returns)
    .set({ pictures: sql`${returns.pictures} || ${JSON.stringify([picture])}::jsonb` })
    .where(
      and(eq(returns.id, id), sql`jsonb_array_length(${returns.pictures}) < ${MAX_RETURN_IMAGES}`),
    );
  if (rowCount === 1) return;

  await removePicture(storage, picture);
  throw invalidField('file', say('returns.tooManyPictures', { max: MAX_RETURN_IMAGES }));
}
