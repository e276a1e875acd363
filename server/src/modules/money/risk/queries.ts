import type { Risk, ShopRisk } from '@markethall/shared';
import { sum } from '@markethall/shared/money';
import { eq, gt } from 'drizzle-orm';
import { groupBy } from '../../../infra/collections';
import { isAnyOf } from '../../../infra/db/bulk';
import type { Queryable } from '../../../infra/db/database';
import { sellerOrders } from '../../orders';
import { sellers, shopName } from '../../people';
import { refunds } from '../refunds/tables';
import { totalAmountOf } from '../transfers/queries';
import { debts } from '../transfers/tables';
import { negativeBalances } from './tables';

const MAX_SHOPS = 100;

export async function readRisk(db: Queryable, currency: string): Promise<Risk> {
  const shops = await listShopsAtRisk(db, currency);
  const inOurCurrency = shops.filter(({ balanceCurrency }) => balanceCurrency === currency);
  const sizeOf = (one: ShopRisk): number => one.debt + one.negativeBalance + one.waitingRefunds;
  return {
    debt: sum(shops.map(({ debt }) => debt)),
    negativeBalance: sum(inOurCurrency.map(({ negativeBalance }) => negativeBalance)),
    waitingRefunds: sum(shops.map(({ waitingRefunds }) => waitingRefunds)),
    currency,
    shopCount: shops.length,
    shops: shops.sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, MAX_SHOPS),
  };
}

export async function listShopsAtRisk(db: Queryable, currency: string): Promise<ShopRisk[]> {
  const owing = await db.select().from(debts).where(gt(debts.amount, 0));
  const debtOf = new Map(owing.map(({ sellerId, amount }) => [sellerId, amount]));
  const balanceOf = new Map((await db.select().from(negativeBalances)).map((row) => [row.id, row]));
  const waiting = await db
    .select({ sellerId: sellerOrders.sellerId, id: sellerOrders.id, amount: refunds.amount })
    .from(refunds)
    .innerJoin(sellerOrders, eq(sellerOrders.id, refunds.sellerOrderId))
    .where(eq(refunds.needsFunds, true))
    .orderBy(refunds.id);
  const refundsOf = groupBy(waiting, ({ sellerId }) => sellerId);

  const ids = [...debtOf.keys(), ...balanceOf.keys(), ...refundsOf.keys()];
  const shops = await db.select(shopName).from(sellers).where(isAnyOf(sellers.id, ids));
  return shops.map((shop) => ({
    shop,
    debt: debtOf.get(shop.id) ?? 0,
    negativeBalance: balanceOf.get(shop.id)?.amount ?? 0,
    balanceCurrency: balanceOf.get(shop.id)?.currency ?? currency,
    waitingRefunds: totalAmountOf(refundsOf.get(shop.id) ?? []),
    waitingSellerOrderId: refundsOf.get(shop.id)?.[0]?.id ?? null,
  }));
}
