import type {
  Address,
  ShopFront,
  PublicShopFront,
  ShopFrontChange,
  ShopPicture,
} from '@markethall/shared';
import { and, eq, isNull } from 'drizzle-orm';
import { foundRow, onlyRow, type Queryable, type Transaction } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { mergeEdit } from '../../../infra/edits/merge-edit';
import type { Job } from '../../../infra/jobs/job';
import {
  removePicture,
  storePicture,
  toImage,
  type StoredPicture,
} from '../../../infra/storage/pictures';
import { checkAddress } from '../../core';
import { lockSeller } from './lock-seller';
import { getSeller } from './queries';
import { sellers, type SellerRow } from './tables';

export function toShopPage(row: SellerRow): PublicShopFront {
  const { banner, logo, shippingPolicy, returnsPolicy, otherPolicy } = row;
  return {
    banner: banner && toImage(banner),
    logo: logo && toImage(logo),
    shippingPolicy,
    returnsPolicy,
    otherPolicy,
    isOnHoliday: row.isOnHoliday,
    holidayNote: row.holidayNote,
  };
}

export function toOwnShopPage(row: SellerRow): ShopFront {
  return { ...toShopPage(row), returnAddress: row.returnAddress };
}

export function changeShopPage(
  db: Queryable,
  sellerId: string,
  edit: ShopFrontChange,
): Promise<SellerRow> {
  return db.transaction(async (tx) => {
    const seller = await lockSeller(tx, sellerId);
    const change = mergeEdit(edit, seller, {
      shownAs: { returnAddress: seller.returnAddress?.line1 },
    });
    if (change.returnAddress)
      change.returnAddress = checkAddress(change.returnAddress, 'returnAddress');
    if (Object.keys(change).length === 0) return seller;
    return onlyRow(
      await tx.update(sellers).set(change).where(eq(sellers.id, sellerId)).returning(),
    );
  });
}

/** Leaves a return address that the shop already has. */
export async function setFirstReturnAddress(
  tx: Transaction,
  sellerId: string,
  returnAddress: Address,
): Promise<void> {
  await tx
    .update(sellers)
    .set({ returnAddress })
    .where(and(eq(sellers.id, sellerId), isNull(sellers.returnAddress)));
}

/** A null `file` removes the picture. The previous picture is deleted from storage. */
export async function setShopPicture(
  deps: Deps,
  sellerId: string,
  place: ShopPicture,
  file: Buffer | null,
): Promise<SellerRow> {
  const { storage } = deps;
  const { name } = await getSeller(deps.db, sellerId);
  const picture = file && (await storePicture(storage, file, name));
  const before = await swapPicture(deps, sellerId, place, picture).catch(async (error: unknown) => {
    if (picture) await removePicture(storage, picture);
    throw error;
  });
  const replaced = before[place];
  if (replaced) await removePicture(storage, replaced);
  return { ...before, [place]: picture };
}

export const removeShopPictureJob: Job<StoredPicture> = {
  name: 'sellers.remove-picture',
  title: 'removal',
  run: ({ storage }, picture) => removePicture(storage, picture),
};

/** Used when a shop closes, because its pictures and policies may identify its owner. */
export async function clearShopPage(
  { jobs }: Deps,
  tx: Transaction,
  sellerId: string,
): Promise<void> {
  const { banner, logo } = await getSeller(tx, sellerId);
  const texts = { shippingPolicy: '', returnsPolicy: '', otherPolicy: '', holidayNote: '' };
  await tx
    .update(sellers)
    .set({ ...texts, banner: null, logo: null })
    .where(eq(sellers.id, sellerId));
  for (const picture of [banner, logo]) {
    if (picture) await jobs.enqueue(tx, removeShopPictureJob, picture);
  }
}

/** Returns the shop's row from before the change. */
function swapPicture(
  { db }: Deps,
  sellerId: string,
  place: ShopPicture,
  picture: StoredPicture | null,
): Promise<SellerRow> {
  const isThisOne = eq(sellers.id, sellerId);
  return db.transaction(async (tx) => {
    const before = foundRow(
      await tx.select().from(sellers).where(isThisOne).for('no key update'),
      'shop',
    );
    await tx
      .update(sellers)
      .set({ [place]: picture })
      .where(isThisOne);
    return before;
  });
}
