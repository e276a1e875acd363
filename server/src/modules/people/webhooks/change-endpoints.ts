import {
  MAX_WEBHOOK_ENDPOINTS,
  type NewWebhookEndpoint,
  type SecretRotation,
  WEBHOOK_EVENT_TYPES,
  type WebhookEndpoint,
  type WebhookEndpointChange,
  type WebhookEndpointWithSecret,
} from '@markethall/shared';
import { sql } from 'drizzle-orm';
import { foundRow, lockName, onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import { mergeEdit } from '../../../infra/edits/merge-edit';
import { AppError, invalidField } from '../../../infra/errors';
import type { CallingKey } from '../../../infra/http/handler';
import { newId } from '../../../infra/ids';
import { namesRefusedAddress } from '../../../infra/net/network';
import { after, HOUR } from '../../../infra/time';
import { say } from '../../../infra/words';
import { requireEventScopes } from './event-scopes';
import {
  type EndpointPath,
  isEndpointAt,
  isEndpointOf,
  listLoggedTypes,
  toEndpoint,
} from './queries';
import { newSecret } from './secrets';
import { failPending } from './disable-endpoint';
import { webhookEndpoints } from './tables';

type Events = WebhookEndpoint['events'];

export function addEndpoint(
  deps: Deps,
  sellerId: string | undefined,
  { url, events }: NewWebhookEndpoint,
  apiKey: CallingKey | null,
): Promise<WebhookEndpointWithSecret> {
  checkUrl(deps, url);
  requireEventScopes(apiKey, events);
  const { secret, sealedSecret } = newSecret(deps);

  return deps.db.transaction(async (tx) => {
    await lockName(tx, `webhook endpoints of ${sellerId ?? 'the owner'}`);
    if ((await tx.$count(webhookEndpoints, isEndpointOf(sellerId))) >= MAX_WEBHOOK_ENDPOINTS) {
      throw new AppError('limit_reached', say('webhooks.tooMany', { max: MAX_WEBHOOK_ENDPOINTS }));
    }
    const rows = await tx
      .insert(webhookEndpoints)
      .values({
        id: newId('hook'),
        sellerId,
        url,
        events: inOrder(events),
        sealedSecret,
        createdAt: deps.now(),
      })
      .returning();
    return { ...toEndpoint(deps, onlyRow(rows)), secret };
  });
}

export function changeEndpoint(
  deps: Deps,
  path: EndpointPath,
  edit: WebhookEndpointChange,
  apiKey: CallingKey | null,
): Promise<WebhookEndpoint> {
  if (edit.url) checkUrl(deps, edit.url);
  return deps.db.transaction(async (tx) => {
    const before = foundRow(
      await tx.select().from(webhookEndpoints).where(isEndpointAt(path)).for('no key update'),
      'webhookEndpoint',
    );
    const { url, events, isEnabled } = {
      ...before,
      ...mergeEdit(edit, before, { sets: ['events'] }),
    };
    requireEventScopes(apiKey, events);
    // Logged deliveries could be resent to the new URL, so the key needs their scopes too.
    if (apiKey && url !== before.url) requireEventScopes(apiKey, await listLoggedTypes(tx, before));

    const resetsFailures = url !== before.url || isEnabled !== before.isEnabled;
    const rows = await tx
      .update(webhookEndpoints)
      .set({
        url,
        events: inOrder(events),
        isEnabled,
        ...(resetsFailures && { failingSince: null }),
      })
      .where(isEndpointAt(path))
      .returning();
    if (!isEnabled) await failPending(tx, before.id);
    return toEndpoint(deps, onlyRow(rows));
  });
}

export async function removeEndpoint(deps: Deps, path: EndpointPath): Promise<WebhookEndpoint> {
  const rows = await deps.db.delete(webhookEndpoints).where(isEndpointAt(path)).returning();
  return toEndpoint(deps, foundRow(rows, 'webhookEndpoint'));
}

export async function rotateSecret(
  deps: Deps,
  path: EndpointPath,
  { overlapHours = 24 }: SecretRotation,
): Promise<WebhookEndpointWithSecret> {
  const { secret, sealedSecret } = newSecret(deps);
  const rows = await deps.db
    .update(webhookEndpoints)
    .set({
      sealedSecret,
      previousSealedSecret: overlapHours > 0 ? sql`${webhookEndpoints.sealedSecret}` : null,
      previousSecretExpiresAt: overlapHours > 0 ? after(deps.now(), overlapHours * HOUR) : null,
    })
    .where(isEndpointAt(path))
    .returning();
  return { ...toEndpoint(deps, foundRow(rows, 'webhookEndpoint')), secret };
}

/** Checks only the URL itself. The address that its host resolves to is checked on each attempt. */
function checkUrl({ webhookReach: { network, allowsPlainHttp } }: Deps, typed: string): void {
  const url = new URL(typed);
  const isLocalhost = /(^|\.)localhost\.?$/.test(url.hostname);
  if (namesRefusedAddress(network, url) || (isLocalhost && !network.isReachable('127.0.0.1'))) {
    throw invalidField('url', say('webhooks.notPublic'));
  }
  if (url.protocol === 'http:' && !allowsPlainHttp) {
    throw invalidField('url', say('webhooks.httpsNeeded'));
  }
  if (url.username || url.password) throw invalidField('url', say('webhooks.noPassword'));
}

function inOrder(events: Events): Events {
  return WEBHOOK_EVENT_TYPES.filter((type) => events.includes(type));
}
