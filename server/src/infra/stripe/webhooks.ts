import express, { Router } from 'express';
import type Stripe from 'stripe';
import type { AppSettings } from '../config/app-settings';
import type { Deps } from '../deps';
import { AppError } from '../errors';
import { groupBy } from '../collections';
import type { Metrics } from '../metrics';
import { fromUnixTime } from '../time';
import { DESTINATIONS, secretSettingOf } from './destinations';
import { receiveEvent, type IncomingEvent, type StripeEventHandlers } from './inbox';
import { stripeModeOf } from './mode';

type VerifiedEvent = IncomingEvent & { livemode: boolean; createdAt: Date };

/** Verifies and stores each event, and responds immediately. Jobs process it afterwards. */
export function stripeWebhooks(
  deps: Deps,
  settings: AppSettings,
  handlers: StripeEventHandlers[],
  metrics: Metrics | null,
): Router {
  const handlersByType = groupBy(
    handlers.flatMap((some) => Object.entries(some)),
    ([type]) => type,
  );
  const isLive = stripeModeOf(settings) === 'live';
  const router = Router();

  for (const destination of DESTINATIONS) {
    const read = destination === 'thin' ? readThinEvent : readSnapshotEvent;
    const secret = settings.stripe.webhookSecrets[destination];

    router.post(
      `/${destination}`,
      express.raw({ type: () => true, limit: '2mb' }),
      async (request, response) => {
        let verified: VerifiedEvent;
        try {
          verified = read(
            deps.stripe,
            request.body as Buffer,
            request.get('stripe-signature') ?? '',
            secret,
          );
        } catch {
          throw new AppError(
            'invalid_signature',
            `This is not an event that Stripe signed for the ${destination} destination. Check ${secretSettingOf(destination)}.`,
          );
        }

        const { livemode, createdAt, ...event } = verified;
        // A live Connect destination also receives the connected accounts' test events.
        if (livemode === isLive) {
          const jobs = handlersByType.get(event.type)?.map(([, job]) => job) ?? [];
          await receiveEvent(deps, event, jobs);
          metrics?.countStripeEvent(createdAt);
        }
        response.json({ received: true });
      },
    );
  }
  return router;
}

function readSnapshotEvent(
  stripe: Stripe,
  body: Buffer,
  signature: string,
  secret: string,
): VerifiedEvent {
  const { id, type, livemode, account, created, data } = stripe.webhooks.constructEvent(
    body,
    signature,
    secret,
  );
  const objectId = 'id' in data.object ? (data.object.id ?? null) : null;
  return {
    id,
    type,
    livemode,
    account: account ?? null,
    objectId,
    createdAt: fromUnixTime(created),
  };
}

function readThinEvent(
  stripe: Stripe,
  body: Buffer,
  signature: string,
  secret: string,
): VerifiedEvent {
  const event = stripe.parseEventNotification(body, signature, secret);
  const related = 'related_object' in event ? event.related_object : null;
  const objectId = related && 'id' in related ? String(related.id) : null;
  const { id, type, livemode, created } = event;
  return { id, type, livemode, account: null, objectId, createdAt: new Date(created) };
}
