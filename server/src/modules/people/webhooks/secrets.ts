import { eq } from 'drizzle-orm';
import { randomBytes } from 'node:crypto';
import { Webhook } from 'standardwebhooks';
import type { Deps } from '../../../infra/deps';
import { openSealedText, sealText } from '../../../infra/sealed-text';
import { type DeliveryRow, type EndpointRow, webhookEndpoints } from './tables';

const PURPOSE = 'webhook secret';

export function newSecret(deps: Deps): { secret: string; sealedSecret: string } {
  const secret = `whsec_${randomBytes(32).toString('base64')}`;
  return { secret, sealedSecret: sealText(deps, PURPOSE, secret) };
}

export function isOverlapping({ previousSecretExpiresAt }: EndpointRow, now: Date): boolean {
  return previousSecretExpiresAt !== null && previousSecretExpiresAt > now;
}

/** Returns a signature for each valid secret, skipping any encrypted with another `AUTH_SECRET`. */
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

export function resealSecrets(deps: Deps, oldSecret: string): Promise<number> {
  function reseal(sealed: string): string {
    const secret = openSealedText({ ...deps, secret: oldSecret }, PURPOSE, sealed);
    return secret === null ? sealed : sealText(deps, PURPOSE, secret);
  }

  return deps.db.transaction(async (tx) => {
    const { id } = webhookEndpoints;
    let count = 0;
    for (const row of await tx.select().from(webhookEndpoints).orderBy(id).for('no key update')) {
      const sealedSecret = reseal(row.sealedSecret);
      const previousSealedSecret = row.previousSealedSecret && reseal(row.previousSealedSecret);
      if (sealedSecret === row.sealedSecret && previousSealedSecret === row.previousSealedSecret)
        continue;
      await tx
        .update(webhookEndpoints)
        .set({ sealedSecret, previousSealedSecret })
        .where(eq(id, row.id));
      count += 1;
    }
    return count;
  });
}
