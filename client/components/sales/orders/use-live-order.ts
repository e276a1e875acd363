import type { Order, OrderPart } from '@markethall/shared';
import { useEffect, useState } from 'react';
import { callApi } from '@/lib/api/browser';
import type { RouteInput } from '@/lib/api/request';
import { paymentProgress } from './order-progress';

export type OrderAccess = RouteInput<'GET /orders/:orderId'>;

export interface SellerOrderActionProps {
  order: Order;
  sellerOrder: OrderPart;
  access: OrderAccess;
  /** Reloads the order after an action. */
  reload: () => Promise<unknown>;
}

const INITIAL_DELAY_MS = 1500;
const MAX_DELAY_MS = 30_000;
/** Stop polling after Stripe has reported "not paid" for about a minute. */
const MAX_POLLS = 10;
/**
 * Stop sooner once one shop is paid, because the buyer probably has not tried to pay the others
 * yet.
 */
const MAX_POLLS_BETWEEN_SHOPS = 3;

interface LiveOrder {
  order: Order;
  /** A payment is due and the first check with Stripe has not finished. */
  isUnchecked: boolean;
  /** The buyer has returned from paying, but the payment has not appeared yet. */
  isConfirming: boolean;
  setOrder: (order: Order) => void;
  cancel: () => Promise<void>;
}

/**
 * Checks the payment with Stripe on page load, because its webhook may be late. While a payment is
 * expected, it keeps polling with a growing delay.
 */
export function useLiveOrder(
  initial: Order,
  access: OrderAccess,
  cameBackPaid: boolean,
): LiveOrder {
  const [order, setOrder] = useState(initial);
  const [{ checks, responses }, setAsked] = useState({ checks: 0, responses: 0 });
  const { paid, dueOnline } = paymentProgress(order);
  const isDue = dueOnline.length > 0;
  const maxPolls = paid.length > 0 ? MAX_POLLS_BETWEEN_SHOPS : MAX_POLLS;
  const isPaymentExpected = isDue && cameBackPaid && responses < maxPolls;
  const isUnchecked = isDue && checks === 0;
  const shouldCheck = order.status === 'processing' || isPaymentExpected || isUnchecked;

  useEffect(() => {
    if (!shouldCheck) return;
    let isCurrent = true;

    async function check(): Promise<void> {
      // Stripe rate-limits reads and a bank debit takes days, so once one is processing we poll
      // only our own record.
      const route = !isDue && checks > 0 ? 'GET /orders/:orderId' : 'POST /orders/:orderId/refresh';
      const latest = await callApi(route, access).catch(() => null);
      if (!isCurrent) return;
      if (latest) setOrder(latest);
      setAsked({ checks: checks + 1, responses: responses + (latest ? 1 : 0) });
    }

    const delay = Math.min(checks * INITIAL_DELAY_MS, MAX_DELAY_MS);
    const timer = setTimeout(() => void check(), delay);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [shouldCheck, checks, responses, isDue, access]);

  return {
    order,
    setOrder,
    isUnchecked,
    // When shops are paid one after another, an unpaid one is just the next to pay.
    isConfirming: isPaymentExpected && (paid.length === 0 || responses === 0),
    cancel: async () => setOrder(await callApi('POST /orders/:orderId/cancel', access)),
  };
}
