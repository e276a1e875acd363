import type Stripe from 'stripe';
import type { Deps } from '../../../infra/deps';
import { AppError } from '../../../infra/errors';
import { isRefusal } from '../../../infra/stripe/client';
import { say } from '../../../infra/words';
import { onPaymentAccount, type PlacedOrder, savePaymentPage, voidPayment } from '../../money';
import { blockIfAtFault } from '../../people';
import type { Draft } from './draft-order';
import { completeWithoutPage, needsPage } from './place-draft';
import { type Charge, type ReturnUrls, sessionParams } from './session-params';

/** Creates a Checkout Session for each payment that needs one, and returns the first one's URL. */
export async function openPaymentPages(
  deps: Deps,
  placed: PlacedOrder,
  draft: Draft,
  returnUrls: ReturnUrls,
): Promise<string | null> {
  const { db } = deps;
  const { order, payments } = placed;
  const charges = payments
    .filter((payment) => needsPage(payment, draft))
    .map((payment) => ({
      order,
      payment,
      subscription: draft.subscription,
      returnUrls,
      sellerOrders: draft.sellerOrders.filter(({ basket }) =>
        payment.sellerOrders.some(({ sellerId }) => sellerId === basket.sellerId),
      ),
    }));
  if (charges.length === 0) return null;

  try {
    const pages: { paymentId: string; stripeSessionId: string; url: string | null }[] = [];
    for (const charge of charges) {
      const { id, url } = await createSession(deps, charge).catch((error: unknown) =>
        explainFailure(deps, charge, error),
      );
      pages.push({ paymentId: charge.payment.id, stripeSessionId: id, url });
    }
    // Save the URLs last and together, so that no one can pay for a half-created checkout.
    await db.transaction(async (tx) => {
      for (const { paymentId, ...page } of pages) {
        if (!(await savePaymentPage(tx, paymentId, page)))
          throw new AppError('order_not_open', say('checkout.orderCancelled'));
      }
      await completeWithoutPage(deps, tx, placed, draft);
    });
    return pages[0]?.url ?? null;
  } catch (error) {
    for (const payment of payments)
      await db.transaction((tx) => voidPayment(deps, tx, payment, 'cancelled'));
    throw error;
  }
}

/** If Stripe refused because of the shop, the shop is closed and the buyer is told which it is. */
async function explainFailure(
  deps: Deps,
  { payment, sellerOrders }: Charge,
  error: unknown,
): Promise<never> {
  const seller = payment.flow === 'direct' ? sellerOrders[0]?.basket.seller : undefined;
  if (!seller || !(await blockIfAtFault(deps, seller.id, error))) throw error;
  throw new AppError(
    'product_unavailable',
    say('sellers.cannotTakePayments', { shop: seller.name }),
  );
}

async function createSession(deps: Deps, charge: Charge): Promise<Stripe.Checkout.Session> {
  const create = (
    params: Stripe.Checkout.SessionCreateParams,
    key: string,
  ): Promise<Stripe.Checkout.Session> =>
    deps.stripe.v1.checkout.sessions.create(params, {
      ...onPaymentAccount(charge.payment),
      idempotencyKey: key,
    });

  const key = `checkout-${charge.payment.id}`;
  const params = sessionParams(deps, charge, { inline: charge.payment.flow !== 'direct' });
  try {
    return await create(params, key);
  } catch (error) {
    // The stored Price may have been archived since we read it, here or in Stripe.
    if (!isRefusal(error) || !params.line_items?.some(({ price }) => price)) throw error;
    return create(sessionParams(deps, charge, { inline: true }), `${key}-inline`);
  }
}
