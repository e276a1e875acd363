import type { Checkout, Order } from '@markethall/shared';
import { useRef, useState } from 'react';
import { saveDraft } from '@/components/storefront/checkout/saved-draft';
import type { SendCheckout } from '@/components/storefront/checkout/send-checkout';
import type { OpenOrder } from '@/embed/protocol';
import { callApi, createOnce } from '@/lib/api/browser';
import { messageOf } from '@/lib/api/errors';
import { withQuery } from '@/lib/urls';
import { useGreeting, useTell } from './use-host';

const LEAVING_MS = 4000;

export type Stage =
  | { name: 'closed' | 'choosing' | 'checkout' | 'confirming' }
  /** Without an order, it could not be found out how the payment went. */
  | { name: 'placed'; href: string; order?: Order };

interface EmbeddedOrder {
  stage: Stage;
  setStage: (stage: Stage) => void;
  send: SendCheckout;
  onPlaced: (checkout: Checkout) => Promise<void>;
}

/** Takes an order from the form to Stripe's page and back, and tells the host how it ended. */
export function useEmbeddedOrder(apiKey: string, hostOrigin: string, first: Stage): EmbeddedOrder {
  const tell = useTell(hostOrigin);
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
        return tell('cancel', { orderId });
      }
      saveDraft(null);
      setStage({ name: 'placed', href, order });
      tell('complete', { orderId, number, status, total, currency });
    } catch (error) {
      setStage({ name: 'placed', href });
      tell('error', { message: messageOf(error) });
    }
  }

  useGreeting(hostOrigin, (greeting) => {
    returnUrl.current = greeting.returnUrl ?? undefined;
    if (greeting.order) void conclude(greeting.order);
  });

  const send: SendCheckout = async (request) => {
    if (request.dryRun) return callApi('POST /checkouts', { apiKey, body: request });
    const body = { ...request, successUrl: returnUrl.current, cancelUrl: returnUrl.current };
    return createOnce('POST /checkouts', { apiKey, body }).catch((error: unknown) => {
      tell('error', { message: messageOf(error) });
      throw error;
    });
  };

  async function onPlaced({ url, orderId, orderToken }: Checkout): Promise<void> {
    if (!orderId || !orderToken) return;
    const order = { orderId, orderToken };
    if (!url) return conclude(order);
    tell('leave', { url, order });
    const leaving: Stage = { name: 'confirming' };
    const stranded: Stage = { name: 'placed', href: pageOf(order) };
    setStage(leaving);
    // A host may be unable to leave. The order's own page leads to the payment too.
    setTimeout(() => setStage((now) => (now === leaving ? stranded : now)), LEAVING_MS);
  }

  return { stage, setStage, send, onPlaced };
}

function pageOf({ orderId, orderToken }: OpenOrder): string {
  return withQuery(`/orders/${orderId}`, { token: orderToken });
}

/** That the buyer is back proves nothing, so Stripe is asked. What they left unpaid frees its stock. */
async function closeIfUnpaid(apiKey: string, { orderId, orderToken }: OpenOrder): Promise<Order> {
  const access = { apiKey, orderToken, params: { orderId } };
  const order = await callApi('POST /orders/:orderId/refresh', access);
  if (!order.paymentUrl) return order;
  return callApi('POST /orders/:orderId/cancel', access).catch(() =>
    callApi('POST /orders/:orderId/refresh', access),
  );
}
