import { type Address, MAX_ADDRESSES, type SavedAddress } from '@markethall/shared';
import { isSameAddress } from '@markethall/shared/address';
import { desc, eq } from 'drizzle-orm';
import { lockName, type Queryable, type Transaction } from '../../../infra/db/database';
import { AppError } from '../../../infra/errors';
import { newId } from '../../../infra/ids';
import { say } from '../../../infra/words';
import { checkAddress, reviewAddress } from '../../core';
import { savedAddresses } from './tables';

export async function listAddresses(db: Queryable, userId: string): Promise<SavedAddress[]> {
  const rows = await db
    .select()
    .from(savedAddresses)
    .where(eq(savedAddresses.userId, userId))
    .orderBy(desc(savedAddresses.isDefault), desc(savedAddresses.id));
  return rows.map(({ id, address, isDefault }) => {
    const { problems } = reviewAddress(address);
    return { ...address, id, isDefault, ...(problems.length > 0 && { problems }) };
  });
}

export function addAddress(db: Queryable, userId: string, typed: Address): Promise<SavedAddress> {
  const address = checkAddress(typed);
  return changeBook(db, userId, async (tx, book) => {
    const same = book.find((saved) => isSameAddress(saved, address));
    if (same) return address.phone ? overwrite(tx, same, address) : same;
    const wrong = book.find((saved) => isCorrectedBy(saved, address));
    if (wrong) return overwrite(tx, wrong, address);
    if (book.length >= MAX_ADDRESSES) {
      throw new AppError('limit_reached', say('addresses.tooMany', { max: MAX_ADDRESSES }));
    }
    const added = { id: newId('addr'), isDefault: book.length === 0 };
    await tx.insert(savedAddresses).values({ ...added, userId, address });
    return { ...address, ...added };
  });
}

export function replaceAddress(
  db: Queryable,
  userId: string,
  id: string,
  address: Address,
): Promise<SavedAddress> {
  return changeBook(db, userId, (tx, book) => overwrite(tx, pick(book, id), checkAddress(address)));
}

export function makeDefault(db: Queryable, userId: string, id: string): Promise<SavedAddress> {
  return changeBook(db, userId, async (tx, book) => {
    const chosen = pick(book, id);
    await setDefault(tx, userId, id);
    return { ...chosen, isDefault: true };
  });
}

/** If the default address is removed, the newest remaining one becomes the default. */
export function removeAddress(db: Queryable, userId: string, id: string): Promise<SavedAddress> {
  return changeBook(db, userId, async (tx, book) => {
    const removed = pick(book, id);
    const next = book.find((saved) => saved !== removed);
    await tx.delete(savedAddresses).where(eq(savedAddresses.id, id));
    if (removed.isDefault && next) await setDefault(tx, userId, next.id);
    return removed;
  });
}

/**
 * Locks the user's address book, so that concurrent changes keep the limit and a single default.
 */
function changeBook(
  db: Queryable,
  userId: string,
  change: (tx: Transaction, book: SavedAddress[]) => Promise<SavedAddress>,
): Promise<SavedAddress> {
  return db.transaction(async (tx) => {
    await lockName(tx, `addresses:${userId}`);
    return change(tx, await listAddresses(tx, userId));
  });
}

/** Whether `address` is an invalid saved address with another postal code or region. */
function isCorrectedBy(saved: SavedAddress, address: Address): boolean {
  const { postalCode, region } = address;
  return saved.problems !== undefined && isSameAddress({ ...saved, postalCode, region }, address);
}

async function overwrite(
  tx: Transaction,
  { id, isDefault }: SavedAddress,
  address: Address,
): Promise<SavedAddress> {
  await tx.update(savedAddresses).set({ address }).where(eq(savedAddresses.id, id));
  return { ...address, id, isDefault };
}

async function setDefault(tx: Transaction, userId: string, id: string): Promise<void> {
  await tx
    .update(savedAddresses)
    .set({ isDefault: false })
    .where(eq(savedAddresses.userId, userId));
  await tx.update(savedAddresses).set({ isDefault: true }).where(eq(savedAddresses.id, id));
}

function pick(book: SavedAddress[], id: string): SavedAddress {
  const address = book.find((saved) => saved.id === id);
  if (!address) throw new AppError('not_found', say('addresses.notFound'));
  return address;
}
