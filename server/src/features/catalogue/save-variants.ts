import type { FieldError, NewVariant } from '@markethall/shared';
import { and, eq, not, notInArray, sql } from 'drizzle-orm';
import type { Transaction } from '../../infra/db/database';
import { invalidFields } from '../../infra/errors';
import { newId } from '../../infra/ids';
import { products, variants, type VariantRow } from './tables';
import { findVariantFaults } from './variant-rules';

export type ListedVariant = NewVariant & { id?: string };

/** Locks in the order of ids, as checkouts do, so that neither can deadlock the other. */
export async function lockVariants(tx: Transaction, productId: string): Promise<VariantRow[]> {
  const rows = await tx
    .select()
    .from(variants)
    .where(and(eq(variants.productId, productId), not(variants.isRemoved)))
    .orderBy(variants.id)
    .for('no key update');
  return rows.sort((a, b) => a.position - b.position);
}

interface VariantList {
  productId: string;
  currency: string;
  /** From `lockVariants`. */
  stored: VariantRow[];
  listed: ListedVariant[];
  /** Where a fault in the variant at `index` stands in the request. */
  pathOf?: (index: number, field: string) => string;
}

/** Makes `listed` the product's variants. One with an id keeps the fields that it leaves out. */
export async function saveVariants(tx: Transaction, list: VariantList): Promise<VariantRow[]> {
  const { productId } = list;
  const rows = mergeVariants(list);
  const saved = await tx
    .insert(variants)
    .values(rows)
    .onConflictDoUpdate({
      target: variants.id,
      set: {
        position: sql`excluded.position`,
        title: sql`excluded.title`,
        sku: sql`excluded.sku`,
        barcode: sql`excluded.barcode`,
        price: sql`excluded.price`,
        stock: sql`excluded.stock`,
        interval: sql`excluded.interval`,
        trialDays: sql`excluded.trial_days`,
        stripePriceId: sql`excluded.stripe_price_id`,
      },
    })
    .returning();

  const isUnlisted = notInArray(
    variants.id,
    rows.map(({ id }) => id),
  );
  await tx
    .update(variants)
    .set({ isRemoved: true })
    .where(and(eq(variants.productId, productId), not(variants.isRemoved), isUnlisted));
  const lowestPrice = Math.min(...rows.map(({ price }) => price));
  await tx.update(products).set({ lowestPrice }).where(eq(products.id, productId));
  return saved;
}

function mergeVariants(list: VariantList): (typeof variants.$inferInsert)[] {
  const { productId, currency, stored, listed } = list;
  const { pathOf = (index, field) => `variants.${index}.${field}` } = list;
  const unclaimed = new Map(stored.map((row) => [row.id, row]));
  const errors: FieldError[] = [];

  const rows = listed.map(({ id, ...change }, position) => {
    const before = id ? unclaimed.get(id) : undefined;
    const variant = { ...before, ...change };
    const faults = findVariantFaults(variant, currency);
    if (id && !unclaimed.delete(id)) {
      faults.push({
        path: 'id',
        message: "This is not one of the product's variants, or it is listed twice.",
      });
    }
    errors.push(...faults.map(({ path, message }) => ({ path: pathOf(position, path), message })));

    const interval = variant.interval ?? null;
    const costsTheSame = before?.price === variant.price && before.interval === interval;
    return {
      id: id ?? newId('var'),
      productId,
      position,
      title: variant.title || null,
      sku: variant.sku || null,
      barcode: variant.barcode ?? null,
      price: variant.price,
      stock: variant.stock ?? null,
      interval,
      trialDays: variant.trialDays || null,
      stripePriceId: costsTheSame ? before.stripePriceId : null,
    };
  });
  if (errors.length > 0) throw invalidFields(errors);
  return rows;
}
