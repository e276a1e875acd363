import { eq } from 'drizzle-orm';
import { foundRow, type Transaction } from '../../../infra/db/database';
import { type SellerRow, sellers } from './tables';

/** Blocks other changes to the shop until `tx` ends. */
export async function lockSeller(tx: Transaction, sellerId: string): Promise<SellerRow> {
  const rows = await tx.select().from(sellers).where(eq(sellers.id, sellerId)).for('no key update');
  return foundRow(rows, 'shop');
}
