import { MAX_IMAGE_BYTES } from '@markethall/shared';
import { and, eq, sql } from 'drizzle-orm';
import { insertMany } from '../../../infra/db/bulk';
import type { Queryable, Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import type { Job } from '../../../infra/jobs/job';
import { FetchError, fetchPublic } from '../../../infra/net/fetch-public';
import {
  readPicture,
  removePicture,
  type StoredPicture,
  storePicture,
} from '../../../infra/storage/pictures';
import { shorten } from '../../../infra/text';
import { forReader, say } from '../../../infra/words';
import { appending, changePictures } from '../media/pictures';
import type { ProductEdit } from '../products/merge-product';
import { queueBacklog } from '../stripe-sync/stripe-backlog';
import type { Draft } from './formats/format';
import { saveNotes } from './notes';
import { importPictures, imports } from './tables';

const FETCHES_AT_ONCE = 4;
const LIMITS = { maxBytes: MAX_IMAGE_BYTES, timeoutMs: 20_000 };

type Wanted = typeof importPictures.$inferSelect;

interface Slice {
  importId: string;
  sellerId: string;
  /** The locale of the user who started the import. */
  locale: string;
}

/** Queues the pictures that the products do not have yet, and returns how many there are. */
export async function queuePictures(
  tx: Transaction,
  importId: string,
  outcomes: { draft: Draft; edit: ProductEdit }[],
): Promise<number> {
  const wanted = outcomes.flatMap(({ draft, edit: { product } }) =>
    draft.pictures
      .filter(({ url }) => !product.pictures.some((picture) => isAt(picture, url)))
      .map(({ row, url, alt = '' }, position) => ({
        importId,
        position,
        productId: product.id,
        row,
        url,
        alt,
      })),
  );
  if (wanted.length > 0) await tx.execute(insertMany(importPictures, wanted));
  return wanted.length;
}

/** All imports share one lane. Each job fetches a few pictures, so no import blocks the others. */
export function queueFetching({ jobs }: Deps, db: Queryable, slice: Slice): Promise<void> {
  return jobs.enqueue(db, fetchPicturesJob, slice, { lane: 'imports:pictures' });
}

export const fetchPicturesJob: Job<Slice> = {
  name: 'imports.fetch-pictures',
  title: 'pictures',
  pool: 'background',
  run: (deps, slice) => forReader(slice.locale, () => fetchSome(deps, slice)),
};

async function fetchSome(deps: Deps, slice: Slice): Promise<void> {
  const wanted = await deps.db
    .select()
    .from(importPictures)
    .where(eq(importPictures.importId, slice.importId))
    .orderBy(importPictures.position, importPictures.productId)
    .limit(FETCHES_AT_ONCE);
  const results = await Promise.allSettled(wanted.map(({ url }) => download(deps, url)));

  // Attach them one at a time, so that a product's pictures keep their order.
  for (const [index, one] of wanted.entries()) {
    try {
      const result = results[index];
      if (result?.status !== 'fulfilled') throw result?.reason;
      await attach(deps, slice, one, result.value);
    } catch (error) {
      if (!(error instanceof FetchError || error instanceof AppError)) throw error;
      await markFailed(deps, one, error.message);
    }
  }
  if (wanted.length > 0) await queueFetching(deps, deps.db, slice);
}

async function download(
  { storage, publicUrl, pictureNetwork }: Deps,
  url: string,
): Promise<Buffer> {
  const ownPrefix = `${publicUrl}/media/`;
  if (url.startsWith(ownPrefix)) {
    const bytes = await readPicture(storage, url.slice(ownPrefix.length));
    if (!bytes) throw new FetchError(say('imports.pictures.removed'));
    return bytes;
  }
  if (!pictureNetwork) throw new FetchError(say('imports.pictures.fetchingOff'));
  return fetchPublic(pictureNetwork, url, LIMITS);
}

async function attach(
  deps: Deps,
  { sellerId }: Slice,
  wanted: Wanted,
  bytes: Buffer,
): Promise<void> {
  const { productId, url, alt } = wanted;
  const picture = { ...(await storePicture(deps.storage, bytes, alt)), source: url };
  const hasIt = (pictures: StoredPicture[]): boolean => pictures.some((one) => isAt(one, url));
  let isUsed = false;
  try {
    isUsed = await deps.db.transaction(async (tx) => {
      await markProcessed(tx, wanted, 'fetchedPictures');
      // Another import of the same file may have added this picture in the meantime.
      const before = await changePictures(deps, tx, { sellerId, productId }, (pictures) =>
        hasIt(pictures) ? pictures : appending(picture)(pictures),
      );
      if (before.length === 0) await queueBacklog(deps, tx, sellerId, [productId]);
      return !hasIt(before);
    });
  } finally {
    if (!isUsed) await removePicture(deps.storage, picture);
  }
}

function markFailed({ db }: Deps, wanted: Wanted, reason: string): Promise<void> {
  const message = say('imports.pictures.leftOut', { url: shorten(wanted.url, 200), reason });
  return db.transaction(async (tx) => {
    await markProcessed(tx, wanted, 'failedPictures');
    await saveNotes(tx, wanted.importId, [{ kind: 'warning', row: wanted.row, message }]);
  });
}

async function markProcessed(
  tx: Transaction,
  { importId, position, productId }: Wanted,
  counter: 'fetchedPictures' | 'failedPictures',
): Promise<void> {
  const { rowCount } = await tx
    .delete(importPictures)
    .where(
      and(
        eq(importPictures.importId, importId),
        eq(importPictures.position, position),
        eq(importPictures.productId, productId),
      ),
    );
  await tx
    .update(imports)
    .set({ [counter]: sql`${imports[counter]} + ${rowCount}` })
    .where(eq(imports.id, importId));
}

/** Whether the picture was imported from this URL or, as in our own exports, is served at it. */
function isAt({ id, source }: StoredPicture, url: string): boolean {
  // Shopify changes the version in a picture's URL whenever its product is saved.
  const bare = (address = ''): string => address.replace(/\?v=\d+$/, '');
  return bare(source) === bare(url) || url.includes(`/media/${id}-`);
}
