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
import type { Translator } from '@/lib/i18n/translator';
import { paymentProgress } from './order-progress';

export interface Headline {
  icon: LucideIcon;
  title: string;
  text: string;
  tone?: Tone;
}

type HeadlineTranslator = Translator<'orders.headline'>;

const ICONS: Record<OrderStatus, LucideIcon> = {
  paid: Check,
  awaiting_payment: CreditCard,
  processing: Landmark,
  failed: X,
  expired: Clock,
  cancelled: Ban,
};

export function confirmingHeadline(t: HeadlineTranslator): Headline {
  return {
    icon: LoaderCircle,
    tone: 'info',
    title: t('confirming.title'),
    text: t('confirming.text'),
  };
}

export function unsentRefundHeadline(t: HeadlineTranslator): Headline {
  return {
    icon: Undo2,
    tone: 'info',
    title: t('unsentRefund.title'),
    text: t('unsentRefund.text'),
  };
}

export function shopNames(sellerOrders: OrderPart[], locale: string): string {
  return new Intl.ListFormat(languageOf(locale)).format(sellerOrders.map(({ shop }) => shop.name));
}

/** The order page's headline: what has happened, and what the buyer still has to do. */
export function orderHeadline(order: Order, t: HeadlineTranslator, locale: string): Headline {
  const { paid, dueOnline, dueOffline, abandoned } = paymentProgress(order);
  const [next] = dueOnline;
  if (dueOffline.length > 0) return placedHeadline(dueOffline, t, locale);
  if (!next && order.refunded > 0 && order.refunded >= order.amountPaid)
    return refundedHeadline(order, t, locale);
  if (paid.length === 0 || (!next && abandoned.length === 0))
    return order.status === 'paid'
      ? paidHeadline(order, t, locale)
      : statusHeadline(order.status, t);

  const shops = shopNames(paid, locale);
  if (!next) {
    const text = t('partial.text', { shops, givenUp: shopNames(abandoned, locale) });
    return { icon: Check, tone: 'good', title: t('partial.title'), text };
  }
  const count = paid.length + dueOnline.length + abandoned.length;
  const amount = formatFor(locale).money(next.total, order.currency);
  return {
    icon: CreditCard,
    tone: 'info',
    title: t('nextPayment.title', { paid: paid.length, count }),
    text: t('nextPayment.text', { shops, next: next.shop.name, amount }),
  };
}

function statusHeadline(status: OrderStatus, t: HeadlineTranslator): Headline {
  const key = status === 'awaiting_payment' ? 'unpaid' : status;
  return {
    icon: ICONS[status],
    title: t(`${key}.title`),
    text: t(`${key}.text`, { shopCount: 1 }),
  };
}

function placedHeadline(due: OrderPart[], t: HeadlineTranslator, locale: string): Headline {
  const way = due[0]?.payment.method === 'on_pickup' ? 'onPickup' : 'byTransfer';
  const text = t(`placed.${way}`, { count: due.length, shop: shopNames(due, locale) });
  return { icon: Check, tone: 'good', title: t('placed.title'), text };
}

function refundedHeadline(order: Order, t: HeadlineTranslator, locale: string): Headline {
  const isCancelled = order.sellerOrders.every(({ fulfilment }) => fulfilment === 'cancelled');
  return {
    icon: Undo2,
    tone: 'neutral',
    title: t(isCancelled ? 'cancelled.title' : 'refunded.title'),
    text: t('refunded.text', { amount: formatFor(locale).money(order.refunded, order.currency) }),
  };
}

function paidHeadline(order: Order, t: HeadlineTranslator, locale: string): Headline {
  const { kind, amountPaid, sellerOrders, currency } = order;
  const { abandoned } = paymentProgress(order);
  const headline = statusHeadline('paid', t);
  if (order.refunded > 0) {
    const { money } = formatFor(locale);
    const amounts = {
      paid: money(amountPaid, currency),
      refunded: money(order.refunded, currency),
    };
    return { ...headline, text: t('paid.partlyRefunded', amounts) };
  }
  if (sellerOrders[0]?.isAdjustment)
    return { ...headline, title: t('paid.planChanged'), text: t('paid.planChangedText') };
  if (kind === 'renewal') return { ...headline, title: t('paid.renewed') };
  return {
    ...headline,
    title: kind === 'subscription' ? t('paid.subscribed') : headline.title,
    text:
      abandoned.length > 0
        ? t('paid.onlyFree', { givenUp: shopNames(abandoned, locale) })
        : t(amountPaid === 0 ? 'paid.free' : 'paid.text', { shopCount: sellerOrders.length }),
  };
}
