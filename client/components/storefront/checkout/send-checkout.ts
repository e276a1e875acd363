import type { Checkout, NewCheckout } from '@markethall/shared';
import { callApi, createOnce } from '@/lib/api/browser';
import { leaveFor } from '@/lib/leave';
import { withQuery } from '@/lib/urls';

/** Prices an order if the body has `dryRun`, and else places it. */
export type SendCheckout = (body: NewCheckout) => Promise<Checkout>;

export function sendCheckout(body: NewCheckout): Promise<Checkout> {
  return body.dryRun
    ? callApi('POST /checkouts', { body })
    : createOnce('POST /checkouts', { body });
}

/** Goes to the payment page, or to the order where nothing is due there. */
export function leaveForPayment({ url, orderId, orderToken }: Checkout): Promise<void> {
  const orderPage = withQuery(`/orders/${orderId}`, { token: orderToken, returned: 'placed' });
  return leaveFor(url ?? orderPage);
}
