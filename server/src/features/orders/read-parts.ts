import type { OrderItem, OrderPart, OrderStatus, ShopName } from '@markethall/shared';
import { eq, inArray } from 'drizzle-orm';
import { groupBy } from '../../infra/collections';
import type { Queryable } from '../../infra/db/database';
import { toCoverImage } from '../../infra/storage/pictures';
import { products, variants } from '../catalogue/tables';
import { shopName } from '../sellers/queries';
import { orderItems, payments, sellerOrders, type SellerOrderRow } from './tables';

/** What `toOrderPart` needs, from a query that joins `sellerOrders`, `sellers` and `payments`. */
export const partColumns = { part: sellerOrders, shop: shopName, status: payments.status };

interface PartRow {
  part: SellerOrderRow;
  shop: ShopName;
  status: OrderStatus;
}

export type ItemsByPart = Map<string, OrderItem[]>;

export async function findItems(db: Queryable, sellerOrderIds: string[]): Promise<ItemsByPart> {
  const rows = await db
    .select({ item: orderItems, productSlug: products.slug, pictures: products.pictures })
    .from(orderItems)
    .innerJoin(variants, eq(variants.id, orderItems.variantId))
    .innerJoin(products, eq(products.id, variants.productId))
    .where(inArray(orderItems.sellerOrderId, sellerOrderIds))
    .orderBy(orderItems.id);

  const groups = [...groupBy(rows, ({ item }) => item.sellerOrderId)];
  return new Map(
    groups.map(([id, own]) => [
      id,
      own.map(({ item: { sellerOrderId, tookStock, ...item }, productSlug, pictures }) => ({
        ...item,
        productSlug,
        image: toCoverImage(pictures),
      })),
    ]),
  );
}

export function toOrderPart({ part, shop, status }: PartRow, items: ItemsByPart): OrderPart {
  const { id, sellerId, subtotal, discount, shipping, tax, total, refunded } = part;
  const totals = { subtotal, discount, shipping, tax, total, refunded };
  return { id, sellerId, shop, status, items: items.get(id) ?? [], ...totals };
}
