import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import Stripe from 'stripe';
import type { SandboxOptions } from '../options';

export interface Received {
  destination: string;
  id: string;
  type: string;
  account: string | undefined;
  /** The snapshot, or a thin event's reference to its object. */
  object: Record<string, unknown>;
}

export interface Receiver {
  webhooks: SandboxOptions['webhooks'];
  /** The events that were accepted, in order of arrival. */
  events: Received[];
  /** The number of upcoming deliveries to reject with a 500. */
  refusals: number;
  close(): Promise<void>;
}

/** A marketplace's three webhook destinations, which verify signatures with the official SDK. */
export async function startReceiver(): Promise<Receiver> {
  const stripe = new Stripe('sk_test_unused');
  const server = createServer(async (request, response) => {
    const destination = request.url?.slice(1) ?? '';
    const signed = [
      await text(request),
      String(request.headers['stripe-signature']),
      `whsec_${destination}`,
    ] as const;
    if (receiver.refusals > 0) {
      receiver.refusals--;
      response.writeHead(500).end();
      return;
    }
    const event =
      destination === 'thin'
        ? stripe.parseEventNotification(...signed)
        : stripe.webhooks.constructEvent(...signed);
    const object =
      'related_object' in event ? event.related_object : 'data' in event && event.data.object;
    const account = 'account' in event ? event.account : undefined;
    receiver.events.push({
      destination,
      id: event.id,
      type: event.type,
      account,
      object: { ...object },
    });
    response.end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const { port } = server.address() as AddressInfo;
  const at = (name: string) => ({
    url: `http://127.0.0.1:${port}/${name}`,
    secret: `whsec_${name}`,
  });
  const receiver: Receiver = {
    webhooks: { platform: at('platform'), connect: at('connect'), thin: at('thin') },
    events: [],
    refusals: 0,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
  return receiver;
}
