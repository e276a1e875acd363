import type { Order, OrderPart } from '@markethall/shared';
import { useEffect, useState } from 'react';
import { callApi } from '@/lib/api/browser';
import type { RouteInput } from '@/lib/api/request';
import { progressOf } from './order-progress';

export type OrderAccess = RouteInput<'GET /orders/:orderId'>;

export interface BuyerPartProps {
  order: Order;
  part: OrderPart;
  access: OrderAccess;
  /** Reloads the order after an action. */
  reload: () => Promise<unknown>;
}

const FIRST_PAUSE_MS = 1500;
const LONGEST_PAUSE_MS = 30_000;
/** Stop polling after Stripe has reported "not paid" for about a minute. */
const MOST_ANSWERS = 10;
/**
 * Stop sooner once one shop is paid, because the buyer probably has not tried to pay the others
 * yet.
 */
const MOST_ANSWERS_BETWEEN_SHOPS = 3;

interface LiveOrder {
  order: Order;
  /** A payment is due and the first check with Stripe has not finished. */
  isUnsure: boolean;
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
  const [{ checks, answers }, setAsked] = useState({ checks: 0, answers: 0 });
  const { taken, dueOnline } = progressOf(order);
  const isDue = dueOnline.length > 0;
  const patience = taken.length > 0 ? MOST_ANSWERS_BETWEEN_SHOPS : MOST_ANSWERS;
  const isNewsDue = isDue && cameBackPaid && answers < patience;
  const isUnsure = isDue && checks === 0;
  const shouldCheck = order.status === 'processing' || isNewsDue || isUnsure;

  useEffect(() => {
    if (!shouldCheck) return;
    let isCurrent = true;

    async function check(): Promise<void> {
      // Stripe rate-limits reads and a bank debit takes days, so once one is processing we poll
      // only our own record.
      const route = !isDue && checks > 0 ? 'GET /orders/:orderId' : 'POST /orders/:orderId/refresh';
      const answer = await callApi(route, access).catch(() => null);
      if (!isCurrent) return;
      if (answer) setOrder(answer);
      setAsked({ checks: checks + 1, answers: answers + (answer ? 1 : 0) });
    }

    const pause = Math.min(checks * FIRST_PAUSE_MS, LONGEST_PAUSE_MS);
    const timer = setTimeout(() => void check(), pause);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [shouldCheck, checks, answers, isDue, access]);

  return {
    order,
    setOrder,
    isUnsure,
    // When shops are paid one after another, an unpaid one is just the next to pay.
    isConfirming: isNewsDue && (taken.length === 0 || answers === 0),
    cancel: async () => setOrder(await callApi('POST /orders/:orderId/cancel', access)),
  };
}
