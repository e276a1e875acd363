import type { Checkout, NewCheckout } from '@markethall/shared';
import { onlyRow, type Transaction } from '../../infra/db/database';
import type { Deps } from '../../infra/deps';
import { AppError, invalidField } from '../../infra/errors';
import type { User } from '../../infra/http/handler';
import { nameOf } from '../catalogue/offers';
import { lockStock, takeStock } from '../catalogue/stock';
import { placeOrder, type NewItem, type NewOrder } from '../orders/place-order';
import { settlePayment } from '../settlement/settle-payment';
import { draftOrder, type Draft, type DraftLine } from './draft-order';
import { openPaymentPage } from './open-payment-page';

type Buyer = Pick<NewOrder, 'buyerId' | 'buyerName' | 'email' | 'shippingAddress'>;

export async function startCheckout(
  deps: Deps,
  user: User | null,
  request: NewCheckout,
): Promise<Checkout> {
  const { db, now } = deps;
  const draft = await draftOrder(deps, user, request);
  const buyer = identifyBuyer(user, request, draft);
  const { lines, ...amounts } = draft.part;
  const isFree = amounts.total === 0 && !draft.subscription;

  const { order, payments } = await db.transaction(async (tx) => {
    const counted = await reserveStock(tx, lines);
    const items = lines.map((line) => toItem(line, counted.has(line.offer.variant.id), draft));
    const placed = await placeOrder(tx, {
      ...buyer,
      kind: draft.subscription ? 'subscription' : 'purchase',
      createdAt: now(),
      payments: [
        {
          stripeAccountId: onlyRow(lines).offer.seller.stripeAccountId,
          parts: [{ ...amounts, items }],
        },
      ],
    });
    if (isFree) await settlePayment(deps, tx, onlyRow(placed.payments).id, { paidAt: now() });
    return placed;
  });

  const url = isFree ? null : await openPaymentPage(deps, order, onlyRow(payments), draft);
  return { orderId: order.id, orderToken: order.token, url };
}

function identifyBuyer(user: User | null, request: NewCheckout, { part }: Draft): Buyer {
  const email = user?.email ?? request.email;
  if (!email) throw invalidField('email', 'Enter your e-mail address, or sign in.');

  const needsAddress = part.lines.some(({ offer }) => offer.product.kind === 'physical');
  const shippingAddress = needsAddress ? request.shippingAddress : null;
  if (shippingAddress === undefined)
    throw invalidField('shippingAddress', 'Enter the address to send this to.');

  const buyerName = user?.name ?? shippingAddress?.name ?? null;
  return { buyerId: user?.id ?? null, buyerName, email, shippingAddress };
}

/** Answers the ids of the variants whose stock is counted. */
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
    if (left < quantity) {
      const state = left === 0 ? 'is sold out' : `has only ${left} left`;
      throw new AppError('out_of_stock', `${nameOf(offer)} ${state}.`);
    }
  }
  await takeStock(
    tx,
    items.filter(({ variantId }) => stock.has(variantId)),
  );
  return new Set(stock.keys());
}

function toItem(
  { offer: { product, variant }, quantity, unitPrice }: DraftLine,
  tookStock: boolean,
  { subscription }: Draft,
): NewItem {
  return {
    variantId: variant.id,
    title: product.title,
    variantTitle: variant.title,
    sku: variant.sku,
    quantity,
    unitPrice,
    interval: variant.interval,
    trialDays: subscription?.trialDays ?? null,
    tookStock,
  };
}
