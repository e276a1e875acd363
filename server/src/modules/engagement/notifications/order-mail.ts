import type { Deps } from '../../../infra/deps';
import type { Job } from '../../../infra/jobs/job';
import { readerFormat, say } from '../../../infra/words';
import { type Block, readSettings } from '../../core';
import { addressBlocks, deadlineText, itemName, itemsBlock, totalsBlocks } from './order-blocks';
import { readSaleOfPart, readSaleOfPayment, type Sale, tellBuyer } from './sale';
import { tellShop } from './tell-shop';

export const receiptJob: Job<{ paymentId: string }> = {
  name: 'notifications.receipt',
  title: 'notification',
  on: ['payment.settled'],
  async run(deps, { paymentId }) {
    const sale = await readSaleOfPayment(deps, paymentId);
    const { number, order } = sale;
    await tellBuyer(deps, sale, `receipt:${paymentId}`, (url) => ({
      subject: say('notifications.receipt.subject', { number }),
      title: say(`notifications.receipt.title.${order.kind}`),
      blocks: [
        { text: say('notifications.receipt.text', { number }) },
        ...contentsOf(deps, sale),
        { button: say('notifications.seeOrder'), url },
      ],
    }));
    // A shop that is paid directly heard of the order when it was placed.
    const [{ payment, total }] = sale.parts;
    if (payment.method === 'stripe' || total === 0) await tellShops(deps, sale);
  },
};

export const howToPayJob: Job<{ paymentId: string }> = {
  name: 'notifications.how-to-pay',
  title: 'notification',
  on: ['payment.awaited'],
  async run(deps, { paymentId }) {
    const sale = await readSaleOfPayment(deps, paymentId);
    const { timeZone } = await readSettings(deps.db);
    const { number } = sale;
    const [{ payment, total, shop }] = sale.parts;
    const { dueAt, bankDetails } = payment;

    await tellShops(deps, sale);
    if (!dueAt) return;
    await tellBuyer(deps, sale, `how-to-pay:${paymentId}`, (url) => ({
      subject: say('notifications.howToPay.subject', { number }),
      blocks: [
        {
          text: say(`notifications.howToPay.${bankDetails ? 'transfer' : 'pickup'}`, {
            number,
            shop: shop.name,
            amount: readerFormat().money(total, deps.currency),
            deadline: deadlineText(new Date(dueAt), timeZone),
          }),
        },
        ...quoted(bankDetails),
        ...contentsOf(deps, sale),
        { button: say('notifications.seeOrder'), url },
      ],
    }));
  },
};

export const dispatchedJob: Job<{ sellerOrderId: string; isCorrection?: boolean }> = {
  name: 'notifications.dispatched',
  title: 'notification',
  on: ['order.shipped', 'order.ready_for_pickup'],
  async run(deps, { sellerOrderId, isCorrection }) {
    if (isCorrection) return;
    const sale = await readSaleOfPart(deps, sellerOrderId);
    const [{ shop, items, delivery, tracking }] = sale.parts;
    const way = delivery?.kind === 'pickup' ? 'pickup' : 'shipped';
    const values = { number: sale.number, shop: shop.name };

    await tellBuyer(deps, sale, `dispatched:${sellerOrderId}`, (url) => ({
      subject: say(`notifications.${way}.subject`, values),
      blocks: [
        { text: say(`notifications.${way}.text`, values) },
        { text: items.map(itemName).join('\n') },
        ...quoted(
          way === 'pickup'
            ? [delivery?.name, delivery?.details].filter(Boolean).join('\n')
            : [tracking?.carrier, tracking?.number].filter(Boolean).join(' '),
        ),
        { button: say('notifications.seeOrder'), url },
      ],
    }));
  },
};

function contentsOf({ currency }: Deps, { order, parts }: Sale): Block[] {
  return [
    ...parts.flatMap((part) => [{ heading: part.shop.name }, itemsBlock(part.items, currency)]),
    ...totalsBlocks(parts, currency),
    ...addressBlocks(parts, order.shippingAddress),
  ];
}

async function tellShops(deps: Deps, { order, parts, number }: Sale): Promise<void> {
  for (const part of parts) {
    const isPaid = part.payment.method === 'stripe' || part.total === 0;
    await tellShop(deps, {
      sellerId: part.sellerId,
      least: 'fulfilment',
      key: `new-order:${part.id}`,
      path: `/orders/${part.id}`,
      write: (url) => ({
        subject: say('notifications.newOrder.subject', { number, shop: part.shop.name }),
        blocks: [
          { text: say(`notifications.newOrder.${isPaid ? 'paid' : 'unpaid'}`) },
          itemsBlock(part.items, deps.currency),
          ...totalsBlocks([part], deps.currency),
          ...addressBlocks([part], order.shippingAddress),
          { button: say('notifications.seeOrder'), url },
        ],
      }),
    });
  }
}

function quoted(text: string | null): Block[] {
  return text ? [{ quote: text }] : [];
}
