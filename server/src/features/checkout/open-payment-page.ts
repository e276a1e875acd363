import type Stripe from 'stripe';
import type { Deps } from '../../infra/deps';
import { AppError } from '../../infra/errors';
import { isRefusal, onAccount } from '../../infra/stripe/client';
import { endUnpaid, savePaymentPage } from '../orders/change-payment';
import type { OrderRow, PaymentRow } from '../orders/tables';
import type { Draft } from './draft-order';
import { sessionParams } from './session-params';

/** Answers the address of Stripe's page for a payment. */
export async function openPaymentPage(
  deps: Deps,
  order: OrderRow,
  payment: PaymentRow,
  draft: Draft,
): Promise<string> {
  const { id, url } = await createSession(deps, order, payment, draft).catch(
    async (error: unknown) => {
      // Should Stripe have made the page after all, no one knows its address, so no one can pay.
      await deps.db.transaction((tx) => endUnpaid(tx, payment.id, 'cancelled'));
      throw error;
    },
  );

  const isAwaited = await savePaymentPage(deps.db, payment.id, { stripeSessionId: id, url });
  if (!isAwaited || !url)
    throw new AppError('order_not_open', 'This order was cancelled. Start again.');
  return url;
}

async function createSession(
  deps: Deps,
  order: OrderRow,
  payment: PaymentRow,
  draft: Draft,
): Promise<Stripe.Checkout.Session> {
  const create = (inline: boolean): Promise<Stripe.Checkout.Session> =>
    deps.stripe.v1.checkout.sessions.create(sessionParams(deps, order, draft, { inline }), {
      ...onAccount(payment.stripeAccountId),
      idempotencyKey: `checkout-${payment.id}${inline ? '-inline' : ''}`,
    });

  try {
    return await create(false);
  } catch (error) {
    // A stored Price may have been retired since we read it, by an edit here or at Stripe.
    if (isRefusal(error) && draft.part.lines.some(({ offer }) => offer.variant.stripePriceId))
      return create(true);
    throw error;
  }
}
