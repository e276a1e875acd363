import type { Finding } from '@markethall/shared';
import Stripe from 'stripe';
import type { StripeSettings, WebhookDestination } from '../../../infra/config/app-settings';
import { DESTINATIONS, destinationUrl, secretSettingOf } from '../../../infra/stripe/destinations';
import { endpointsOf } from '../../../infra/stripe/endpoints';
import { isLiveKey } from '../../../infra/stripe/mode';
import { errorMessageOf, fault, findingsOr, ok } from './findings';

export async function checkWebhooks(
  stripe: Stripe,
  publicUrl: string,
  keys: StripeSettings,
): Promise<Finding[]> {
  async function check(name: WebhookDestination): Promise<Finding[]> {
    const [first, second] = await endpointsOf(stripe, publicUrl, name).find();
    const events = first?.missingEvents.join(', ');
    return findingsOr(
      [
        !first && fault('noDestination', { name }),
        Boolean(second) && fault('duplicateDestination', { name }),
        first?.defect ? fault(`${first.defect}Destination`, { name }) : false,
        events ? fault('missingEvents', { name, events }) : false,
        await tryDelivery(publicUrl, name, keys),
      ],
      ok('destination', { name }),
    );
  }
  return (await Promise.all(DESTINATIONS.map(check))).flat();
}

/** Sends a signed event with the wrong `livemode`, which the server verifies and then ignores. */
async function tryDelivery(
  publicUrl: string,
  destination: WebhookDestination,
  { secretKey, webhookSecrets }: StripeSettings,
): Promise<Finding | false> {
  const url = destinationUrl(publicUrl, destination);
  const payload = JSON.stringify({
    object: destination === 'thin' ? 'v2.core.event' : 'event',
    livemode: !isLiveKey(secretKey),
    data: { object: {} },
  });
  const secret = webhookSecrets[destination];
  try {
    const { status } = await fetch(url, {
      method: 'POST',
      body: payload,
      headers: {
        'stripe-signature': Stripe.webhooks.generateTestHeaderString({ payload, secret }),
      },
      redirect: 'manual',
      signal: AbortSignal.timeout(10_000),
    });
    const values = { url, status, setting: secretSettingOf(destination) };
    return status !== 200 && fault(status === 400 ? 'wrongSecret' : 'notForwarded', values);
  } catch (error) {
    return fault('unreachable', { url, reason: errorMessageOf((error as Error).cause ?? error) });
  }
}
