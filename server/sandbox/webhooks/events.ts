import Stripe from 'stripe';
import { realTime, toRfc3339 } from '../clock';
import { PLATFORM, type Sandbox } from '../context';
import { newId } from '../ids';
import type { DeliveryRow } from './rows';

type Snapshot<Type> = Extract<Stripe.Event, { type: Type }>['data']['object'];

/** Queues a snapshot event for the platform or Connect destination, depending on `owner`. */
export function emit<Type extends Stripe.Event.Type>(
  sandbox: Sandbox,
  owner: string,
  type: Type,
  object: Snapshot<Type>,
): void {
  const event: Stripe.EventBase = {
    id: newId('evt'),
    object: 'event',
    ...(owner !== PLATFORM && { account: owner }),
    api_version: Stripe.API_VERSION,
    created: sandbox.clock.now(),
    data: { object },
    livemode: false,
    pending_webhooks: 1,
    request: { id: null, idempotency_key: null },
    type,
  };
  queue(sandbox, owner === PLATFORM ? 'platform' : 'connect', event);
}

/** Queues a thin event, which only identifies the account that changed. */
export function emitThin(
  sandbox: Sandbox,
  type: Stripe.V2.Core.EventNotification['type'],
  accountId: string,
): void {
  const event: Stripe.V2.Core.EventBase & { related_object: Stripe.V2.Core.Events.RelatedObject } =
    {
      id: newId('evt_test'),
      object: 'v2.core.event',
      created: toRfc3339(sandbox.clock.now()),
      livemode: false,
      related_object: {
        id: accountId,
        type: 'v2.core.account',
        url: `/v2/core/accounts/${accountId}`,
      },
      type,
    };
  queue(sandbox, 'thin', event);
}

/** Sends the held events and resumes normal delivery. Returns the number of events released. */
export function releaseHeld(
  { store, faults, dispatcher }: Sandbox,
  { reverse = false, copies = 1 }: { reverse?: boolean; copies?: number } = {},
): number {
  const held = store.deliveries.where('state', 'held');
  if (reverse) held.reverse();
  for (const delivery of held) store.deliveries.remove(delivery);
  for (let copy = 0; copy < copies; copy++) {
    for (const delivery of held) {
      dispatcher.send(
        store.deliveries.put({
          ...delivery,
          id: newId('dlv'),
          created: realTime(),
          state: 'due',
          isOrdered: true,
        }),
      );
    }
  }
  faults.webhooks = 'deliver';
  return held.length;
}

function queue(
  { store, faults, dispatcher }: Sandbox,
  destination: DeliveryRow['destination'],
  event: { type: string },
): void {
  if (faults.webhooks === 'drop' || !dispatcher.isWanted(destination, event.type)) return;
  const delivery = store.deliveries.put({
    id: newId('dlv'),
    owner: PLATFORM,
    created: realTime(),
    destination,
    state: faults.webhooks === 'hold' ? 'held' : 'due',
    type: event.type,
    payload: JSON.stringify(event),
    isOrdered: false,
  });
  if (delivery.state === 'due') dispatcher.send(delivery);
}
