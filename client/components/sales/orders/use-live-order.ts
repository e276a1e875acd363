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
  /** Shows what a step has made of the order. */
  reload: () => Promise<unknown>;
}

const FIRST_PAUSE_MS = 1500;
const LONGEST_PAUSE_MS = 30_000;
/** After about a minute of "not paid" from Stripe, it is believed. */
const MOST_ANSWERS = 10;
/** Sooner once a shop is paid, as what is unpaid then has most likely not been tried. */
const MOST_ANSWERS_BETWEEN_SHOPS = 3;

interface LiveOrder {
  order: Order;
  /** A payment may just have been made, and Stripe has yet to be asked. */
  isUnsure: boolean;
  /** The buyer came back from paying, and no payment shows yet. */
  isConfirming: boolean;
  setOrder: (order: Order) => void;
  cancel: () => Promise<void>;
}

/** Asks Stripe on arrival, as its webhook may be late, and ever more slowly while news is due. */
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
      // Stripe rations reads, and a bank takes days: once a debit is under way, our record will do.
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
    // Where shops are paid in turn, one that is unpaid is simply the next.
    isConfirming: isNewsDue && (taken.length === 0 || answers === 0),
    cancel: async () => setOrder(await callApi('POST /orders/:orderId/cancel', access)),
  };
}
