import { isIPv6 } from 'node:net';
import { resolve } from 'node:path';
import { StartupError } from '../startup-error';
import { secretSettingOf } from '../stripe/destinations';
import { isLiveKey } from '../stripe/mode';
import { IPV4_LOOPBACK, localOrigin, LOCALHOST } from './addresses';
import type { SandboxAddress, StripeSettings, WebhookDestination } from './app-settings';
import type { Variables } from './variables';

interface SandboxSettings extends SandboxAddress {
  host: string;
  port: number;
  trafficLog: string | undefined;
}

export type Payments =
  { stripe: StripeSettings; externalSandbox: SandboxAddress | null } | { sandbox: SandboxSettings };

export function paymentsOf(variables: Variables, publicUrl: string, folder: string): Payments {
  const { STRIPE_SECRET_KEY: key } = variables;
  const externalSandbox = externalSandboxOf(variables);
  if (!key) return { sandbox: sandboxSettings(variables, publicUrl, folder) };
  if (isLiveKey(key)) checkLiveModeSettings(variables, publicUrl);
  return { stripe: stripeSettings(key, variables), externalSandbox };
}

function checkLiveModeSettings(variables: Variables, publicUrl: string): void {
  if (!publicUrl.startsWith('https:')) {
    throw new StartupError('With a live Stripe key, PUBLIC_URL must start with https://.');
  }
  if (variables.RATE_LIMITS === 'off') {
    throw new StartupError('With a live Stripe key, RATE_LIMITS must be on.');
  }
  if (variables.OWNER_PASSWORD?.toLowerCase().includes('markethall')) {
    throw new StartupError(
      "With a live Stripe key, OWNER_PASSWORD must not contain 'markethall', as the demo password does.",
    );
  }
}

/** The sandbox at SANDBOX_URL, which runs separately so that several processes can share it. */
export function externalSandboxOf(variables: Variables): SandboxAddress | null {
  const { SANDBOX_URL: apiUrl, SANDBOX_PUBLIC_URL: publicUrl, STRIPE_SECRET_KEY: key } = variables;
  if (!apiUrl) return null;
  if (key !== 'sk_test_sandbox') {
    throw new StartupError('SANDBOX_URL needs STRIPE_SECRET_KEY=sk_test_sandbox.');
  }
  return { apiUrl, publicUrl: publicUrl ?? apiUrl };
}

function stripeSettings(secretKey: string, variables: Variables): StripeSettings {
  function secretOf(destination: WebhookDestination): string {
    const name = secretSettingOf(destination);
    const secret = variables[name];
    if (!secret) {
      throw new StartupError(
        `${name} must be set when STRIPE_SECRET_KEY is set. Run "markethall stripe-setup" to get it.`,
      );
    }
    return secret;
  }
  return {
    secretKey,
    webhookSecrets: {
      platform: secretOf('platform'),
      connect: secretOf('connect'),
      thin: secretOf('thin'),
    },
  };
}

function sandboxSettings(variables: Variables, publicUrl: string, folder: string): SandboxSettings {
  const { HOST = LOCALHOST, PORT, SANDBOX_PORT: port = PORT + 1, SANDBOX_TRAFFIC_LOG } = variables;
  if (port === PORT || port > 65_535) {
    throw new StartupError('SANDBOX_PORT must be set to a port other than PORT.');
  }
  if (isIPv6(HOST) && HOST !== '::') {
    throw new StartupError('With the sandbox, HOST must be localhost, :: or an IPv4 address.');
  }

  const apiUrl = localOrigin(HOST, port);
  // The sandbox listens only on IPv4, so its links avoid "localhost", which may resolve to IPv6.
  const { hostname } = new URL(publicUrl);
  const isLocal = [LOCALHOST, '[::1]'].includes(hostname);
  return {
    host: HOST === LOCALHOST ? IPV4_LOOPBACK : HOST,
    port,
    apiUrl,
    publicUrl: variables.SANDBOX_PUBLIC_URL ?? (isLocal ? apiUrl : `http://${hostname}:${port}`),
    trafficLog: SANDBOX_TRAFFIC_LOG && resolve(folder, SANDBOX_TRAFFIC_LOG),
  };
}
