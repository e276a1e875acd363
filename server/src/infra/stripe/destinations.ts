import type Stripe from 'stripe';
import type { WebhookDestination } from '../config/app-settings';

export type EventType = Stripe.Event.Type | Stripe.V2.Core.EventNotification['type'];

export const DESTINATIONS: WebhookDestination[] = ['platform', 'connect', 'thin'];

type SecretSetting = `STRIPE_WEBHOOK_SECRET_${Uppercase<WebhookDestination>}`;

export function secretSettingOf(destination: WebhookDestination): SecretSetting {
  return `STRIPE_WEBHOOK_SECRET_${destination.toUpperCase()}` as SecretSetting;
}

export function destinationUrl(origin: string, destination: WebhookDestination): string {
  return `${origin}/api/webhooks/stripe/${destination}`;
}

const OF_ANY_ACCOUNT: EventType[] = [
  'checkout.session.completed',
  'checkout.session.async_payment_succeeded',
  'checkout.session.async_payment_failed',
  'checkout.session.expired',
  'customer.subscription.updated',
  'customer.subscription.deleted',
  'invoice.paid',
  'invoice.payment_failed',
  'refund.created',
  'refund.updated',
  'refund.failed',
  'charge.dispute.created',
  'charge.dispute.updated',
  'charge.dispute.closed',
  'charge.dispute.funds_withdrawn',
  'charge.dispute.funds_reinstated',
  'radar.early_fraud_warning.created',
];

/** What each webhook destination subscribes to, at Stripe and in the sandbox. */
export const DESTINATION_EVENTS: Record<WebhookDestination, EventType[]> = {
  platform: OF_ANY_ACCOUNT,
  connect: [
    ...OF_ANY_ACCOUNT,
    'account.application.authorized',
    'account.application.deauthorized',
    'payout.created',
    'payout.updated',
    'payout.paid',
    'payout.failed',
    'payout.canceled',
  ],
  thin: [
    'v2.core.account[requirements].updated',
    'v2.core.account[configuration.merchant].capability_status_updated',
    'v2.core.account[configuration.recipient].capability_status_updated',
    'v2.core.account.closed',
  ],
};
