import Stripe from 'stripe';
import type { StripeSettings, WebhookDestination } from '../infra/config/app-settings';
import { DESTINATIONS, destinationUrl, secretSettingOf } from '../infra/stripe/destinations';
import { endpointsOf } from '../infra/stripe/endpoints';
import { isLiveKey } from '../infra/stripe/mode';
import { readPlatformAccount } from '../modules/core';
import { errorMessageOf, fault, type Finding, ok, findingsOrOk, warning } from './findings';

const SET_UP = 'Run "markethall stripe-setup".';

export async function checkAccount(stripe: Stripe, currency: string): Promise<Finding[]> {
  const { country, settlesInOurCurrency } = await readPlatformAccount(stripe, currency);
  const name = currency.toUpperCase();
  if (settlesInOurCurrency)
    return [ok(`Connected to a Stripe account in ${country} that settles in ${name}.`)];
  return [
    warning(
      `Your Stripe account does not settle in ${name}. Buyers pay each shop separately, and Stripe's fees are not recorded in the ledger.`,
      `Add a ${name} bank account in the Stripe Dashboard.`,
    ),
  ];
}

export async function checkWebhooks(
  stripe: Stripe,
  publicUrl: string,
  keys: StripeSettings,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const destination of DESTINATIONS) {
    const [first, second] = await endpointsOf(stripe, publicUrl, destination).find();
    const name = `The ${destination} destination`;
    const missingEvents = first?.missingEvents.join(', ');
    findings.push(
      ...findingsOrOk(
        [
          !first &&
            fault(
              `${name} does not exist in Stripe.`,
              `${SET_UP} For local development, run "stripe listen" instead.`,
            ),
          Boolean(second) && fault(`${name} exists more than once in Stripe.`, SET_UP),
          Boolean(first?.defect) && fault(`${name} ${first?.defect}.`, SET_UP),
          Boolean(missingEvents) &&
            fault(`${name} is missing these events: ${missingEvents}.`, SET_UP),
          await tryDelivery(publicUrl, destination, keys),
        ],
        `${name} is set up, and the server accepts its signature.`,
      ),
    );
  }
  return findings;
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
    const fix =
      status === 400
        ? `Restart the server with the same ${secretSettingOf(destination)}.`
        : 'Configure the proxy to forward this path unchanged.';
    return status !== 200 && fault(`${url} returned HTTP ${status}.`, fix);
  } catch (error) {
    return fault(
      `${url} cannot be reached: ${errorMessageOf((error as Error).cause ?? error)}`,
      'Start Markethall, and check PUBLIC_URL and the proxy.',
    );
  }
}
