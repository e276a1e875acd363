import type { ImportFormat } from '@markethall/shared';
import { sql, type SQL } from 'drizzle-orm';
import { onlyRow, type Transaction } from '../../infra/db/database';
import { products } from '../catalogue/tables';
import { importedProducts, importRows, type ImportRow } from './tables';

/** Marks the staged rows that describe a product which the shop already has. */
export async function matchProducts(
  tx: Transaction,
  run: ImportRow,
  format: ImportFormat,
): Promise<void> {
  // These join whole files, where a loop on a wrong estimate would take quadratic time.
  await tx.execute(sql`set local enable_nestloop = off`);
  await tx.execute(sql`set local jit = off`);
  await resolveAliases(tx, run);
  if (format === 'markethall') await matchByOwnId(tx, run);

  // Of rows with one key, the unchanged ones find their products first, and the rest go in order.
  await matchBy(tx, run, sql`key, fingerprint`);
  await matchBy(tx, run, sql`key`);

  // A code alone may be another supplier's. It counts only in a file that is mostly known already.
  const { rows } = await tx.execute<{ is_known: boolean }>(sql`
    select count(product_id) * 2 >= count(*) as is_known from (${leadersOf(run)}) leaders`);
  if (onlyRow(rows).is_known) await matchBy(tx, run, sql`code`, sql`rivals = 1`);
}

async function resolveAliases(tx: Transaction, { id }: ImportRow): Promise<void> {
  await tx.execute(sql`
    update ${importRows} child set group_key = parent.group_key from ${importRows} parent
    where child.import_id = ${id} and parent.import_id = ${id} and child.group_key = parent.alias`);
}

async function matchByOwnId(tx: Transaction, { id, sellerId }: ImportRow): Promise<void> {
  await tx.execute(sql`
    update ${importRows} staged set product_id = own.id from ${products} own
    where import_id = ${id} and own.seller_id = ${sellerId} and own.id = cells ->> 'productId'`);
}

/** Pairs the nth free row with the nth free product that agrees with it in `columns`. */
async function matchBy(
  tx: Transaction,
  run: ImportRow,
  columns: SQL,
  condition = sql`true`,
): Promise<void> {
  const ranked = (rows: SQL, isFree: SQL, order: SQL): SQL => sql`
    select *, row_number() over (partition by ${columns} order by ${order}) as nth
    from (select *, count(*) over (partition by ${columns}) as rivals from (${rows}) own) counted
    where ${isFree} and ${condition}`;
  const known = sql`
    select earlier.*, taken.product_id is null as is_free from ${importedProducts} earlier
    left join (select distinct product_id from ${importRows} where import_id = ${run.id}) taken using (product_id)
    where seller_id = ${run.sellerId}`;

  await tx.execute(sql`
    update ${importRows} staged set product_id = pairs.product_id
    from (
      select fresh.number, known.product_id
      from (${ranked(known, sql`is_free`, sql`product_id`)}) known
      join (${ranked(leadersOf(run), sql`product_id is null`, sql`number`)}) fresh using (${columns}, nth)
    ) pairs
    where staged.import_id = ${run.id} and staged.number = pairs.number`);
}

/** The first row of each group that names its product. */
function leadersOf({ id }: ImportRow): SQL {
  return sql`
    select distinct on (group_key collate "C") number, key, code, fingerprint, product_id from ${importRows}
    where import_id = ${id} and key is not null order by group_key collate "C", number`;
}
