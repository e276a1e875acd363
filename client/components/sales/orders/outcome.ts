import type { Order, OrderPart, OrderStatus } from '@markethall/shared';
import { formatFor } from '@markethall/shared/format';
import { languageOf } from '@markethall/shared/locale';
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
import type { Words } from '@/lib/i18n/words';
import { progressOf } from './order-progress';

export interface Outcome {
  icon: LucideIcon;
  title: string;
  text: string;
  tone?: Tone;
}

type OutcomeWords = Words<'orders.outcome'>;

const ICONS: Record<OrderStatus, LucideIcon> = {
  paid: Check,
  awaiting_payment: CreditCard,
  processing: Landmark,
  failed: X,
  expired: Clock,
  cancelled: Ban,
};

export function confirming(t: OutcomeWords): Outcome {
  return {
    icon: LoaderCircle,
    tone: 'info',
    title: t('confirming.title'),
    text: t('confirming.text'),
  };
}

export function shopNames(parts: OrderPart[], locale: string): string {
  return new Intl.ListFormat(languageOf(locale)).format(parts.map(({ shop }) => shop.name));
}

/** The order page's headline: what has happened, and what the buyer still has to do. */
export function outcomeOf(order: Order, t: OutcomeWords, locale: string): Outcome {
  const { taken, dueOnline, dueDirectly, givenUp } = progressOf(order);
  const [next] = dueOnline;
  if (dueDirectly.length > 0) return placed(dueDirectly, t, locale);
  if (!next && order.refunded > 0 && order.refunded >= order.amountPaid)
    return refunded(order, t, locale);
  if (taken.length === 0 || (!next && givenUp.length === 0))
    return order.status === 'paid' ? paid(order, t, locale) : usual(order.status, t);

  const shops = shopNames(taken, locale);
  if (!next) {
    const text = t('partial.text', { shops, givenUp: shopNames(givenUp, locale) });
    return { icon: Check, tone: 'good', title: t('partial.title'), text };
  }
  const count = taken.length + dueOnline.length + givenUp.length;
  const amount = formatFor(locale).money(next.total, order.currency);
  return {
    icon: CreditCard,
    tone: 'info',
    title: t('inTurn.title', { paid: taken.length, count }),
    text: t('inTurn.text', { shops, next: next.shop.name, amount }),
  };
}

function usual(status: OrderStatus, t: OutcomeWords): Outcome {
  const key = status === 'awaiting_payment' ? 'unpaid' : status;
  return {
    icon: ICONS[status],
    title: t(`${key}.title`),
    text: t(`${key}.text`, { shopCount: 1 }),
  };
}

function placed(due: OrderPart[], t: OutcomeWords, locale: string): Outcome {
  const way = due[0]?.payment.method === 'on_pickup' ? 'onPickup' : 'byTransfer';
  const text = t(`placed.${way}`, { count: due.length, shop: shopNames(due, locale) });
  return { icon: Check, tone: 'good', title: t('placed.title'), text };
}

function refunded(order: Order, t: OutcomeWords, locale: string): Outcome {
  const isCancelled = order.sellerOrders.every(({ fulfilment }) => fulfilment === 'cancelled');
  return {
    icon: Undo2,
    tone: 'neutral',
    title: t(isCancelled ? 'cancelled.title' : 'refunded.title'),
    text: t('refunded.text', { amount: formatFor(locale).money(order.refunded, order.currency) }),
  };
}

function paid(order: Order, t: OutcomeWords, locale: string): Outcome {
  const { kind, amountPaid, sellerOrders, currency } = order;
  const { givenUp } = progressOf(order);
  const outcome = usual('paid', t);
  if (order.refunded > 0) {
    const { money } = formatFor(locale);
    const amounts = {
      paid: money(amountPaid, currency),
      refunded: money(order.refunded, currency),
    };
    return { ...outcome, text: t('paid.partlyRefunded', amounts) };
  }
  if (kind === 'renewal') return { ...outcome, title: t('paid.renewed') };
  return {
    ...outcome,
    title: kind === 'subscription' ? t('paid.subscribed') : outcome.title,
    text:
      givenUp.length > 0
        ? t('paid.onlyFree', { givenUp: shopNames(givenUp, locale) })
        : t(amountPaid === 0 ? 'paid.free' : 'paid.text', { shopCount: sellerOrders.length }),
  };
}
