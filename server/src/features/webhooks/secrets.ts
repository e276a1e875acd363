import { randomBytes } from 'node:crypto';
import { Webhook } from 'standardwebhooks';
import type { Deps } from '../../infra/deps';
import { openSealedText, sealText } from '../../infra/sealed-text';
import type { DeliveryRow, EndpointRow } from './tables';

const PURPOSE = 'webhook secret';

export function newSecret(deps: Deps): { secret: string; sealedSecret: string } {
  const secret = `whsec_${randomBytes(32).toString('base64')}`;
  return { secret, sealedSecret: sealText(deps, PURPOSE, secret) };
}

export function isOverlapping({ previousSecretExpiresAt }: EndpointRow, now: Date): boolean {
  return previousSecretExpiresAt !== null && previousSecretExpiresAt > now;
}

/** One for each secret in force. None, if they were sealed under another `AUTH_SECRET`. */
export function signaturesOf(
  deps: Deps,
  endpoint: EndpointRow,
  { id, body }: DeliveryRow,
  at: Date,
): string[] {
  const previous = isOverlapping(endpoint, at) ? endpoint.previousSealedSecret : null;
  return [endpoint.sealedSecret, previous]
    .flatMap((sealed) => (sealed && openSealedText(deps, PURPOSE, sealed)) ?? [])
    .map((secret) => new Webhook(secret).sign(id, at, body));
}
