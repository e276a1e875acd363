import { z } from 'zod';
import { WEBHOOK_EVENT_TYPES } from '../constants';
import { Id, pageOf, PageQuery, Time, WebAddress, wholeNumber } from './fields';
import { phrase } from './phrases';
import { forShopAndOwner, type RouteTable } from './route';
import { WebhookEventType } from './webhook-events';

const Events = z.array(z.enum(WEBHOOK_EVENT_TYPES));

export const WebhookEndpoint = z.object({
  id: Id,
  url: z.string(),
  events: Events,
  /** While it is off, no event is queued for it. */
  isEnabled: z.boolean(),
  /** When its run of failures began; null if the last attempt succeeded. */
  failingSince: Time.nullable(),
  /** Until then, deliveries are signed with the secret before this one too. */
  previousSecretExpiresAt: Time.nullable(),
  createdAt: Time,
});
export type WebhookEndpoint = z.infer<typeof WebhookEndpoint>;

export const WebhookEndpointWithSecret = WebhookEndpoint.extend({
  /** Verifies its deliveries. No other answer has it. */
  secret: z.string(),
});
export type WebhookEndpointWithSecret = z.infer<typeof WebhookEndpointWithSecret>;

export const NewWebhookEndpoint = z.strictObject({
  /** A public address, over HTTPS. */
  url: WebAddress,
  events: Events.min(1, phrase('someEvent')).max(100),
});
export type NewWebhookEndpoint = z.infer<typeof NewWebhookEndpoint>;

export const WebhookEndpointChange = NewWebhookEndpoint.extend({
  isEnabled: z.boolean(),
}).partial();
export type WebhookEndpointChange = z.infer<typeof WebhookEndpointChange>;

export const SecretRotation = z.strictObject({
  /** For how long the old secret signs too: 24 unless given, and 0 for one that has leaked. */
  overlapHours: wholeNumber(0, 72).optional(),
});
export type SecretRotation = z.infer<typeof SecretRotation>;

export const WebhookAttempt = z.object({
  at: Time,
  milliseconds: z.int(),
  /** Null where no answer came. */
  httpStatus: z.int().nullable(),
  /** Null for an answer of 200 to 299. */
  problem: z
    .enum(['status', 'redirect', 'timeout', 'unreachable', 'certificate', 'not_allowed', 'secret'])
    .nullable(),
  /** The start of the answer's body. */
  answer: z.string(),
});
export type WebhookAttempt = z.infer<typeof WebhookAttempt>;

const DeliveryStatus = z.enum(['pending', 'succeeded', 'failed']);

export const WebhookDelivery = z.object({
  /** Sent as `webhook-id`, the same at every attempt. */
  id: Id,
  type: WebhookEventType,
  status: DeliveryStatus,
  /** Oldest first. */
  attempts: z.array(WebhookAttempt),
  nextAttemptAt: Time.nullable(),
  createdAt: Time,
});
export type WebhookDelivery = z.infer<typeof WebhookDelivery>;

export const WebhookDeliveryWithBody = WebhookDelivery.extend({
  /** The JSON that is posted, byte for byte. */
  body: z.string(),
});
export type WebhookDeliveryWithBody = z.infer<typeof WebhookDeliveryWithBody>;

export const DeliveriesQuery = PageQuery.extend({ status: DeliveryStatus.optional() });
export type DeliveriesQuery = z.infer<typeof DeliveriesQuery>;

// An endpoint is sent buyers' addresses for as long as it stands, whoever leaves the team.
const forShopOwners = { role: 'owner', sensitive: true } as const;

export const webhooksApi = {
  ...forShopAndOwner('GET', '/webhook-endpoints', {
    summary: 'Webhook endpoints, newest first',
    query: PageQuery,
    response: pageOf(WebhookEndpoint),
  }),
  ...forShopAndOwner('POST', '/webhook-endpoints', {
    summary: 'Add an address that events are posted to',
    ...forShopOwners,
    showsSecret: true,
    body: NewWebhookEndpoint,
    status: 201,
    response: WebhookEndpointWithSecret,
  }),
  ...forShopAndOwner('GET', '/webhook-endpoints/:endpointId', {
    summary: 'One webhook endpoint',
    response: WebhookEndpoint,
  }),
  ...forShopAndOwner('PATCH', '/webhook-endpoints/:endpointId', {
    summary: "Change an endpoint's address or events, or switch it on or off",
    ...forShopOwners,
    body: WebhookEndpointChange,
    response: WebhookEndpoint,
  }),
  ...forShopAndOwner('DELETE', '/webhook-endpoints/:endpointId', {
    summary: 'Remove an endpoint, with its deliveries',
    role: 'owner',
    response: WebhookEndpoint,
  }),
  ...forShopAndOwner('POST', '/webhook-endpoints/:endpointId/secret', {
    summary: 'Give an endpoint a new secret, while the old one signs a little longer',
    ...forShopOwners,
    showsSecret: true,
    body: SecretRotation,
    response: WebhookEndpointWithSecret,
  }),
  ...forShopAndOwner('POST', '/webhook-endpoints/:endpointId/test', {
    summary: 'Send a test event now, once, and answer how it went',
    audit: false,
    status: 201,
    response: WebhookDelivery,
  }),
  ...forShopAndOwner('POST', '/webhook-endpoints/:endpointId/resend-failed', {
    summary: 'Queue every failed delivery of an endpoint again',
    response: z.object({ count: z.int() }),
  }),
  ...forShopAndOwner('GET', '/webhook-endpoints/:endpointId/deliveries', {
    summary: "An endpoint's deliveries of the last 30 days, newest first",
    query: DeliveriesQuery,
    response: pageOf(WebhookDelivery),
  }),
  ...forShopAndOwner('GET', '/webhook-endpoints/:endpointId/deliveries/:deliveryId', {
    summary: 'One delivery, with its body',
    response: WebhookDeliveryWithBody,
  }),
  ...forShopAndOwner('POST', '/webhook-endpoints/:endpointId/deliveries/:deliveryId/resend', {
    summary: 'Send a delivery again now, and answer how it went',
    audit: false,
    response: WebhookDelivery,
  }),
} satisfies RouteTable;
