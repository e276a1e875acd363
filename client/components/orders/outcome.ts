import type { Order, OrderPart, OrderStatus } from '@markethall/shared';
import { formatMoney } from '@markethall/shared/money';
import {
  Ban,
  Check,
  Clock,
  CreditCard,
  Landmark,
  LoaderCircle,
  type LucideIcon,
  Undo2,
  X,
} from 'lucide-react';
import type { Tone } from '@/components/ui/tone';
import { progressOf } from './order-progress';

export interface Outcome {
  icon: LucideIcon;
  title: string;
  text: string;
  tone?: Tone;
}

const OUTCOMES: Record<OrderStatus, Outcome> = {
  paid: {
    icon: Check,
    title: 'Thank you for your order',
    text: 'Your payment went through, and the shop has your order.',
  },
  awaiting_payment: {
    icon: CreditCard,
    title: 'This order is not paid yet',
    text: 'Nothing has been charged. It is held for you until the payment page expires.',
  },
  processing: {
    icon: Landmark,
    title: 'Your payment is on its way',
    text: 'A bank debit can take a few days to clear. The shop gets your order as soon as it does.',
  },
  failed: {
    icon: X,
    title: 'The payment failed',
    text: 'Your bank did not make the payment, so the order was not placed.',
  },
  expired: {
    icon: Clock,
    title: 'This order has expired',
    text: 'It was not paid in time. Nothing was charged.',
  },
  cancelled: { icon: Ban, title: 'This order was cancelled', text: 'Nothing was charged.' },
};

export const CONFIRMING: Outcome = {
  icon: LoaderCircle,
  tone: 'info',
  title: 'Confirming your payment',
  text: 'Stripe has not confirmed it yet. This page updates by itself.',
};

const list = new Intl.ListFormat('en');

export function shopNames(parts: OrderPart[]): string {
  return list.format(parts.map(({ shop }) => shop.name));
}

/** The page's headline: what has happened, and what the buyer has yet to do. */
export function outcomeOf(order: Order): Outcome {
  const { taken, dueOnline, dueDirectly, givenUp } = progressOf(order);
  const [next] = dueOnline;
  if (dueDirectly.length > 0) return placed(dueDirectly);
  if (!next && order.refunded > 0 && order.refunded >= order.amountPaid) return refunded(order);
  if (taken.length === 0 || (!next && givenUp.length === 0))
    return order.status === 'paid' ? paid(order, givenUp) : OUTCOMES[order.status];

  const stands = `Your order from ${shopNames(taken)} stands`;
  if (!next) {
    const text = `${stands}. Nothing was charged for ${shopNames(givenUp)}.`;
    return { icon: Check, tone: 'good', title: 'Part of your order went through', text };
  }
  return {
    icon: CreditCard,
    tone: 'info',
    title: `${taken.length} of ${taken.length + dueOnline.length + givenUp.length} shops paid`,
    text: `${stands}, whatever you do now. Next is ${next.shop.name}, for ${formatMoney(next.total, order.currency)}.`,
  };
}

function placed(due: OrderPart[]): Outcome {
  const whom = due.length > 1 ? 'each shop' : shopNames(due);
  const text =
    due[0]?.payment.method === 'on_pickup'
      ? `You pay ${whom} when you pick it up.`
      : `Pay ${whom} by bank transfer, with the details below.`;
  return { icon: Check, tone: 'good', title: 'Your order is placed', text };
}

function refunded({ refunded: amount, currency, sellerOrders }: Order): Outcome {
  const isCancelled = sellerOrders.every(({ fulfilment }) => fulfilment === 'cancelled');
  return {
    icon: Undo2,
    tone: 'neutral',
    title: isCancelled ? 'This order was cancelled' : 'This order was refunded',
    text: `All that you paid, ${formatMoney(amount, currency)}, goes back to you.`,
  };
}

function paid(order: Order, givenUp: OrderPart[]): Outcome {
  const { kind, amountPaid, sellerOrders, currency } = order;
  const outcome = OUTCOMES.paid;
  if (order.refunded > 0) {
    const text = `Of the ${formatMoney(amountPaid, currency)} that you paid, ${formatMoney(order.refunded, currency)} goes back to you.`;
    return { ...outcome, text };
  }
  if (kind === 'renewal') return { ...outcome, title: 'Your subscription was renewed' };
  const money = amountPaid === 0 ? 'There was nothing to pay' : 'Your payment went through';
  const shops = sellerOrders.length > 1 ? 'each shop has its part' : 'the shop has your order';
  return {
    ...outcome,
    title: kind === 'subscription' ? 'Thank you for subscribing' : outcome.title,
    text:
      givenUp.length > 0
        ? `Only what was free stands. Nothing was charged for ${shopNames(givenUp)}.`
        : `${money}, and ${shops}.`,
  };
}
