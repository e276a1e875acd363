import { carrierLink, type ItemCount, type OrderItem, type Shipment } from '@markethall/shared';
import type { EventData } from '../../../infra/events/domain-events';
import type { Job } from '../../../infra/jobs/job';
import { say } from '../../../infra/words';
import { findHold } from '../../after-sale';
import { type Block, readSettings } from '../../core';
import { quantityOf } from '../../money';
import { summariseSellerOrder } from '../../orders';
import { notifyBuyer } from './notify-buyer';
import { itemName, quoted } from './order-blocks';
import { promptToConfirm } from './protection-blocks';

interface Dispatch {
  sellerOrderId: string;
  shipmentId?: string;
  /** Set in jobs that an earlier version queued. */
  isCorrection?: boolean;
}

export const dispatchedJob: Job<Dispatch> = {
  name: 'notifications.dispatched',
  title: 'notification',
  on: ['shipment.created', 'order.ready_for_pickup'],
  async run(deps, { sellerOrderId, shipmentId, isCorrection }) {
    if (isCorrection) return;
    const summary = await summariseSellerOrder(deps, sellerOrderId);
    const [{ shop, items, delivery, shipments }] = summary.sellerOrders;
    const shipment = shipments.find(({ id }) => id === shipmentId) ?? shipments[0];
    const toShip = items.map(({ id, quantityToShip }) => ({
      itemId: id,
      quantity: quantityToShip,
    }));
    const later = shipments.filter(({ id }) => shipment && id > shipment.id);
    const toFollow = namesOf(items, [...toShip, ...later.flatMap(({ lines }) => lines)]);
    const contents = namesOf(items, shipment?.lines ?? toShip);
    if (!contents) return;

    const way = shipment ? 'shipped' : 'pickup';
    const values = { number: summary.number, shop: shop.name };
    const isPart = shipment && toFollow;
    const hold = await findHold(deps, sellerOrderId);
    const { timeZone } = await readSettings(deps.db);
    const key = ['dispatched', sellerOrderId, shipmentId].filter(Boolean).join(':');

    await notifyBuyer(deps, summary, key, (url) => ({
      subject: say(isPart ? 'fulfilment.mail.partShipped' : `notifications.${way}.subject`, values),
      blocks: [
        { text: say(`notifications.${way}.text`, values) },
        { text: contents },
        ...(shipment
          ? trackingBlocks(shipment)
          : quoted([delivery?.name, delivery?.details].filter(Boolean).join('\n'))),
        ...(isPart ? [{ heading: say('fulfilment.mail.toFollow') }, { text: toFollow }] : []),
        ...promptToConfirm(hold?.releaseAt, timeZone),
        { button: say('notifications.seeOrder'), url },
      ],
    }));
  },
};

export const trackingCorrectedJob: Job<EventData['shipment.corrected']> = {
  name: 'notifications.tracking-corrected',
  title: 'notification',
  on: ['shipment.corrected'],
  async run(deps, { sellerOrderId, shipmentId, at }) {
    const summary = await summariseSellerOrder(deps, sellerOrderId);
    const [{ shop, items, shipments }] = summary.sellerOrders;
    const shipment = shipments.find(({ id }) => id === shipmentId);
    if (!shipment?.trackingNumber && !shipment?.trackingUrl) return;
    const values = { number: summary.number, shop: shop.name };
    await notifyBuyer(deps, summary, `tracking:${sellerOrderId}:${shipmentId}:${at}`, (url) => ({
      subject: say('fulfilment.mail.corrected.subject', values),
      blocks: [
        { text: say('fulfilment.mail.corrected.text', values) },
        { text: namesOf(items, shipment.lines) },
        ...trackingBlocks(shipment),
        { button: say('notifications.seeOrder'), url },
      ],
    }));
  },
};

function namesOf(items: OrderItem[], lines: ItemCount[]): string {
  return items
    .map((item) => ({ ...item, quantity: quantityOf(lines, item.id) }))
    .filter(({ quantity }) => quantity > 0)
    .map(itemName)
    .join('\n');
}

/** A link that the shop typed stays on the order page, so that our emails cannot be used to phish. */
function trackingBlocks({ carrier, trackingNumber }: Shipment): Block[] {
  const url = carrierLink(carrier, trackingNumber);
  return [
    ...quoted([carrier, trackingNumber].filter(Boolean).join(' ')),
    ...(url ? [{ button: say('fulfilment.mail.track'), url }] : []),
  ];
}
