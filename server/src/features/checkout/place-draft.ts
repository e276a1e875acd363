import type { OrderItem } from '@markethall/shared';
import type { Transaction } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { AppError } from '../../infra/errors';
import { newId } from '../../infra/ids';
import { takeBoughtFromCart } from '../cart/take-bought';
import { lockStock, takeStock } from '../catalogue/stock';
import { placeOrder, type NewOrder, type NewPart, type PlacedOrder } from '../orders/place-order';
import { redeemCoupon } from '../pricing/redeem-coupon';
import { claimDebts } from '../settlement/debts';
import { settlePayment } from '../settlement/settle-payment';
import type { DraftLine } from './baskets';
import type { Draft } from './draft-order';
import type { DraftPart } from './plan-payments';
import { describeShortage } from './wanted-lines';

export type Buyer = Pick<
  NewOrder,
  'buyerId' | 'guestKey' | 'buyerName' | 'email' | 'shippingAddress'
>;

interface Reserved {
  /** The variants whose stock is counted. */
  counted: Set<string>;
  /** By seller. */
  withheld: Map<string, number>;
}

/**
 * Writes the order and reserves what it needs, all or nothing. Every transaction takes its locks in
 * this order: stock, coupon, debts, cart.
 */
export function placeDraft(deps: Deps, buyer: Buyer, draft: Draft): Promise<PlacedOrder> {
  const { coupon, subscription } = draft;
  const order = { ...buyer, id: newId('order'), createdAt: deps.now() };

  return deps.db.transaction(async (tx) => {
    const counted = await reserveStock(
      tx,
      draft.parts.flatMap(({ lines }) => lines),
    );
    if (coupon) await redeemCoupon(tx, coupon.id, order);
    const withheld = await claimDebts(tx, salesThatPayDebts(draft));

    const placed = await placeOrder(tx, {
      ...order,
      kind: subscription ? 'subscription' : 'purchase',
      couponCode: coupon?.code ?? null,
      payments: draft.payments.map(({ parts, ...payment }) => ({
        ...payment,
        parts: parts.map((part) =>
          toNewPart(part, payment.method === 'bank_transfer', draft, { counted, withheld }),
        ),
      })),
    });

    const free = subscription ? [] : placed.payments.filter(({ amount }) => amount === 0);
    for (const { id } of free) await settlePayment(deps, tx, id, { paidAt: order.createdAt });
    const done = placed.payments.filter(
      (payment) => payment.method !== 'stripe' || free.includes(payment),
    );
    for (const { id } of done) await takeBoughtFromCart(tx, id);
    return placed;
  });
}

export function describeItem(
  { offer: { product, variant }, quantity, unitPrice }: DraftLine,
  { subscription }: Draft,
): Omit<OrderItem, 'id' | 'productSlug' | 'image'> {
  return {
    variantId: variant.id,
    title: product.title,
    variantTitle: variant.title,
    sku: variant.sku,
    quantity,
    unitPrice,
    interval: variant.interval,
    trialDays: subscription?.trialDays ?? null,
  };
}

async function reserveStock(tx: Transaction, lines: DraftLine[]): Promise<Set<string>> {
  const items = lines.map(({ offer, quantity }) => ({
    offer,
    quantity,
    variantId: offer.variant.id,
  }));
  const stock = await lockStock(
    tx,
    items.map(({ variantId }) => variantId),
  );
  for (const { offer, quantity, variantId } of items) {
    const left = stock.get(variantId) ?? Infinity;
    if (left < quantity) throw new AppError('out_of_stock', describeShortage(offer, left));
  }
  await takeStock(
    tx,
    items.filter(({ variantId }) => stock.has(variantId)),
  );
  return new Set(stock.keys());
}

/** Nothing can be kept back from cash, nor from a subscription, whose fee is a fixed percentage. */
function salesThatPayDebts({ payments, subscription }: Draft): Parameters<typeof claimDebts>[1] {
  return payments
    .filter(({ method }) => method === 'stripe' && !subscription)
    .flatMap(({ parts }) =>
      parts.map(({ basket, amounts }) => ({ sellerId: basket.sellerId, ...amounts })),
    );
}

function toNewPart(
  { basket, lines, amounts }: DraftPart,
  isBankTransfer: boolean,
  draft: Draft,
  { counted, withheld }: Reserved,
): NewPart {
  const { sellerId, seller, delivery, taxRate } = basket;
  return {
    sellerId,
    ...amounts,
    withheld: withheld.get(sellerId) ?? 0,
    delivery,
    taxRate: taxRate && { name: taxRate.name, percent: taxRate.percent },
    bankDetails: isBankTransfer ? seller.bankDetails : null,
    recurring: draft.subscription?.each.amounts,
    items: lines.map((line) => ({
      ...describeItem(line, draft),
      discount: line.discount,
      tax: line.tax,
      commission: line.commission,
      tookStock: counted.has(line.offer.variant.id),
      cartLineId: line.cartLineId,
    })),
  };
}
