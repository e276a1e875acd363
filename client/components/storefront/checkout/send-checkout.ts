import type { Checkout, NewCheckout } from '@markethall/shared';
import { callApi, createOnce } from '@/lib/api/browser';
import { hardNavigate } from '@/lib/hard-navigate';
import { withQuery } from '@/lib/urls';

/** Returns a quote if the body has `dryRun`, and otherwise places the order. */
export type SendCheckout = (body: NewCheckout) => Promise<Checkout>;

export function sendCheckout(body: NewCheckout): Promise<Checkout> {
  return body.dryRun
    ? callApi('POST /checkouts', { body })
    : createOnce('POST /checkouts', { body });
}

/** Redirects to the payment page, or to the order page if nothing is due online. */
export function leaveForPayment({ url, orderId, orderToken }: Checkout): Promise<void> {
  const orderPage = withQuery(`/orders/${orderId}`, { token: orderToken, returned: 'placed' });
  return hardNavigate(url ?? orderPage);
}
