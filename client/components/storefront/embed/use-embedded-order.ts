import type { Checkout, Order } from '@markethall/shared';
import { useRef, useState } from 'react';
import { saveDraft } from '@/components/storefront/checkout/saved-draft';
import type { SendCheckout } from '@/components/storefront/checkout/send-checkout';
import type { OpenOrder } from '@/embed/protocol';
import { callApi, createOnce } from '@/lib/api/browser';
import { messageOf } from '@/lib/api/errors';
import { withQuery } from '@/lib/urls';
import { useHostMessage, usePostToHost } from './use-host';

const LEAVING_MS = 4000;

export type Stage =
  | { name: 'closed' | 'choosing' | 'checkout' | 'confirming' }
  /** `order` is missing if the result of the payment could not be loaded. */
  | { name: 'placed'; href: string; order?: Order };

interface EmbeddedOrder {
  stage: Stage;
  setStage: (stage: Stage) => void;
  send: SendCheckout;
  onPlaced: (checkout: Checkout) => Promise<void>;
}

/**
 * Takes an order from the form to Stripe's page and back, and reports the result to the host page.
 */
export function useEmbeddedOrder(apiKey: string, hostOrigin: string, first: Stage): EmbeddedOrder {
  const postToHost = usePostToHost(hostOrigin);
  const [stage, setStage] = useState(first);
  const returnUrl = useRef<string>(undefined);

  async function conclude(open: OpenOrder): Promise<void> {
    const href = pageOf(open);
    setStage({ name: 'confirming' });
    try {
      const order = await closeIfUnpaid(apiKey, open);
      const { id: orderId, number, status, total, currency } = order;
      if (['cancelled', 'expired', 'failed'].includes(status)) {
        setStage({ name: 'choosing' });
        return postToHost('cancel', { orderId });
      }
      saveDraft(null);
      setStage({ name: 'placed', href, order });
      postToHost('complete', { orderId, number, status, total, currency });
    } catch (error) {
      setStage({ name: 'placed', href });
      postToHost('error', { message: messageOf(error) });
    }
  }

  useHostMessage(hostOrigin, (message) => {
    returnUrl.current = message.returnUrl ?? undefined;
    if (message.order) void conclude(message.order);
  });

  const send: SendCheckout = async (request) => {
    if (request.dryRun) return callApi('POST /checkouts', { apiKey, body: request });
    const body = { ...request, successUrl: returnUrl.current, cancelUrl: returnUrl.current };
    return createOnce('POST /checkouts', { apiKey, body }).catch((error: unknown) => {
      postToHost('error', { message: messageOf(error) });
      throw error;
    });
  };

  async function onPlaced({ url, orderId, orderToken }: Checkout): Promise<void> {
    if (!orderId || !orderToken) return;
    const order = { orderId, orderToken };
    if (!url) return conclude(order);
    postToHost('leave', { url, order });
    const leaving: Stage = { name: 'confirming' };
    const fallback: Stage = { name: 'placed', href: pageOf(order) };
    setStage(leaving);
    // The host page may be unable to navigate. If so, link to the order page, where the buyer can
    // also pay.
    setTimeout(() => setStage((now) => (now === leaving ? fallback : now)), LEAVING_MS);
  }

  return { stage, setStage, send, onPlaced };
}

function pageOf({ orderId, orderToken }: OpenOrder): string {
  return withQuery(`/orders/${orderId}`, { token: orderToken });
}

/**
 * Returning from Stripe does not prove payment, so check with Stripe. An unpaid order is cancelled
 * to release its stock.
 */
async function closeIfUnpaid(apiKey: string, { orderId, orderToken }: OpenOrder): Promise<Order> {
  const access = { apiKey, orderToken, params: { orderId } };
  const order = await callApi('POST /orders/:orderId/refresh', access);
  if (!order.paymentUrl) return order;
  return callApi('POST /orders/:orderId/cancel', access).catch(() =>
    callApi('POST /orders/:orderId/refresh', access),
  );
}
