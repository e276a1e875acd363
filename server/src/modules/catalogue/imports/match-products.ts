import type { ImportFormat } from '@markethall/shared';
import { sql, type SQL } from 'drizzle-orm';
import { onlyRow, type Transaction } from '../../../infra/db/database';
import { products } from '../products/tables';
import { importedProducts, importRows, type ImportRun } from './tables';

const ALWAYS = (): SQL => sql`true`;
const IS_UNIQUE = sql`known.rivals = 1 and fresh.rivals = 1`;

/**
 * Matching passes, most reliable first. A title or code alone could match a product from another
 * file, so it is used only if most of this file has matched already. A title is also enough if one
 * side has no code, as when the seller has just added SKUs.
 */
const PASSES: { columns: SQL; isSafe: (isMostlyKnown: boolean) => SQL }[] = [
  // Among rows with the same key, unchanged rows are matched first, and the rest in order.
  { columns: sql`key, fingerprint`, isSafe: ALWAYS },
  { columns: sql`key`, isSafe: ALWAYS },
  { columns: sql`code, title`, isSafe: ALWAYS },
  {
    columns: sql`title`,
    isSafe: (isMostlyKnown) =>
      sql`${IS_UNIQUE} and (${isMostlyKnown} or known.code is null or fresh.code is null)`,
  },
  { columns: sql`code`, isSafe: (isMostlyKnown) => sql`${IS_UNIQUE} and ${isMostlyKnown}` },
];

/** Links staged rows to the shop's existing products. */
export async function matchProducts(
  tx: Transaction,
  run: ImportRun,
  format: ImportFormat,
): Promise<void> {
  // These queries join whole files, so a nested loop chosen on a bad estimate would be quadratic.
  await tx.execute(sql`set local enable_nestloop = off`);
  await tx.execute(sql`set local jit = off`);
  await resolveAliases(tx, run);
  if (format === 'markethall') await matchByOwnId(tx, run);

  for (const { columns, isSafe } of PASSES) {
    const { known, total, earlier } = await countMatches(tx, run);
    if (known === total || earlier === 0) return;
    await matchBy(tx, run, columns, isSafe(known * 2 > total));
  }
}

async function countMatches(
  tx: Transaction,
  run: ImportRun,
): Promise<Record<'known' | 'total' | 'earlier', number>> {
  const { rows } = await tx.execute<Record<'known' | 'total' | 'earlier', number>>(sql`
    select count(product_id)::int as known, count(distinct group_key collate "C")::int as total,
      (select count(*)::int from ${importedProducts} where seller_id = ${run.sellerId}) as earlier
    from ${importRows} where import_id = ${run.id} and key is not null`);
  return onlyRow(rows);
}

async function resolveAliases(tx: Transaction, { id }: ImportRun): Promise<void> {
  await tx.execute(sql`
    update ${importRows} child set group_key = parent.group_key from ${importRows} parent
    where child.import_id = ${id} and parent.import_id = ${id} and child.group_key = parent.alias`);
}

async function matchByOwnId(tx: Transaction, { id, sellerId }: ImportRun): Promise<void> {
  await tx.execute(sql`
    update ${importRows} staged set product_id = own.id from ${products} own
    where import_id = ${id} and own.seller_id = ${sellerId} and own.id = cells ->> 'productId'`);
}

/** Pairs the nth unmatched row with the nth unmatched product that has the same `columns`. */
async function matchBy(tx: Transaction, run: ImportRun, columns: SQL, isSafe: SQL): Promise<void> {
  const ranked = (rows: SQL, isFree: SQL, order: SQL): SQL => sql`
    select *, row_number() over (partition by ${columns} order by ${order}) as nth
    from (select *, count(*) over (partition by ${columns}) as rivals from (${rows}) own) counted
    where ${isFree}`;
  const known = sql`
    select earlier.*, taken.product_id is null as is_free from ${importedProducts} earlier
    left join (select distinct product_id from ${importRows} where import_id = ${run.id}) taken using (product_id)
    where seller_id = ${run.sellerId}`;

  await tx.execute(sql`
    update ${importRows} staged set product_id = pairs.product_id
    from (
      select fresh.number, known.product_id
      from (${ranked(known, sql`is_free`, sql`product_id`)}) known
      join (${ranked(firstRowsOf(run), sql`product_id is null`, sql`number`)}) fresh using (${columns}, nth)
      where ${isSafe}
    ) pairs
    where staged.import_id = ${run.id} and staged.number = pairs.number`);
}

/** Selects the first row with a key in each group. */
function firstRowsOf({ id }: ImportRun): SQL {
  return sql`
    select distinct on (group_key collate "C") number, key, code, title, fingerprint, product_id
    from ${importRows}
    where import_id = ${id} and key is not null order by group_key collate "C", number`;
}
