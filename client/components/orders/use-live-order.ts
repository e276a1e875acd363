import type { Order } from '@markethall/shared';
import { useEffect, useState } from 'react';
import { callApi } from '@/lib/api/browser';
import type { RouteInput } from '@/lib/api/request';

export type OrderAccess = RouteInput<'GET /orders/:orderId'>;

const FIRST_PAUSE_MS = 1500;
const LONGEST_PAUSE_MS = 30_000;

interface LiveOrder {
  order: Order;
  /** Whether Stripe has been asked since the page opened. */
  checked: boolean;
  cancel: () => Promise<void>;
}

/** Asks Stripe on arrival, as its webhook may be late, and ever more slowly while news is due. */
export function useLiveOrder(
  initial: Order,
  access: OrderAccess,
  cameBackPaid: boolean,
): LiveOrder {
  const [order, setOrder] = useState(initial);
  const [checks, setChecks] = useState(0);
  const { status } = order;
  const shouldCheck =
    status === 'processing' || (status === 'awaiting_payment' && (cameBackPaid || checks === 0));

  useEffect(() => {
    if (!shouldCheck) return;
    let isCurrent = true;

    async function check(): Promise<void> {
      // Stripe rations reads, and a bank takes days: once a debit is under way, our record will do.
      const route =
        status === 'processing' && checks > 0
          ? 'GET /orders/:orderId'
          : 'POST /orders/:orderId/refresh';
      const answer = await callApi(route, access).catch(() => null);
      if (!isCurrent) return;
      if (answer) setOrder(answer);
      setChecks(checks + 1);
    }

    const pause = Math.min(checks * FIRST_PAUSE_MS, LONGEST_PAUSE_MS);
    const timer = setTimeout(() => void check(), pause);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [shouldCheck, checks, status, access]);

  return {
    order,
    checked: checks > 0,
    cancel: async () => setOrder(await callApi('POST /orders/:orderId/cancel', access)),
  };
}
