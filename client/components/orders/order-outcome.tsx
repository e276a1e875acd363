import type { Order, OrderStatus } from '@markethall/shared';
import { clsx } from 'clsx';
import {
  Ban,
  Check,
  Clock,
  CreditCard,
  Landmark,
  LoaderCircle,
  type LucideIcon,
  X,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { type Tone, TONES } from '@/components/ui/tone';
import { ORDER_STATUSES } from './order-words';

interface Outcome {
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

const CONFIRMING: Outcome = {
  icon: LoaderCircle,
  tone: 'info',
  title: 'Confirming your payment',
  text: 'Stripe has not confirmed it yet. This page updates by itself.',
};

function outcomeOf({ status, kind, total }: Order, cameBackPaid: boolean): Outcome {
  const outcome = OUTCOMES[status];
  if (status === 'awaiting_payment' && cameBackPaid) return CONFIRMING;
  if (status !== 'paid') return outcome;
  if (kind === 'renewal') return { ...outcome, title: 'Your subscription was renewed' };
  const title = kind === 'subscription' ? 'Thank you for subscribing' : outcome.title;
  return {
    ...outcome,
    title,
    text: total === 0 ? 'There was nothing to pay, and the shop has your order.' : outcome.text,
  };
}

export function OrderOutcome({
  order,
  cameBackPaid,
}: {
  order: Order;
  cameBackPaid: boolean;
}): ReactNode {
  const outcome = outcomeOf(order, cameBackPaid);
  const { icon: Icon, title, text, tone = ORDER_STATUSES[order.status].tone } = outcome;
  return (
    <div aria-live="polite" className="flex flex-col items-center text-center">
      <div className={clsx('grid size-16 place-items-center rounded-full', TONES[tone])}>
        <Icon className={clsx('size-7', outcome === CONFIRMING && 'animate-spin')} />
      </div>
      <h1 className="mt-5 text-3xl font-semibold tracking-[-0.03em] text-balance">{title}</h1>
      <p className="mt-2 max-w-md text-balance text-muted">{text}</p>
    </div>
  );
}
