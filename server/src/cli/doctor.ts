import type { Finding } from '@markethall/shared';
import { SANDBOX_SECRET_KEY } from '../../sandbox/options';
import { walkThroughStripe } from '../doctor/index';
import type { Installation } from '../infra/config/app-settings';
import { parseVariables, type Settings } from '../infra/config/settings';
import { StartupError } from '../infra/startup-error';
import { isLiveKey } from '../infra/stripe/mode';
import { runChecks } from '../modules/back-office';
import { withStripe } from './connect-to-stripe';
import { type Lifetime, runUntilStopped } from './lifetime';
import { hasDatabase, openDatabase } from './open-database';
import { loadSettings, readEnvironment } from './preflight';

/** Exits with code 1 if any check reports a fault. */
export function doctor(flags: string[]): void {
  runUntilStopped(async (lifetime) => {
    await (flags.includes('--stripe')
      ? testStripeAccount()
      : checkInstallation(loadSettings(), lifetime));
    lifetime.end();
  });
}

function report({ level, text, fix }: Finding): void {
  console.log(`  ${level.padEnd(9)}${text}${fix ? `\n${' '.repeat(11)}${fix}` : ''}`);
  if (level === 'fault') process.exitCode = 1;
}

async function checkInstallation(settings: Settings, lifetime: Lifetime): Promise<void> {
  const database = hasDatabase(settings) ? openDatabase(settings, lifetime) : Promise.resolve(null);
  for (const { title, findings } of await runChecks(installationOf(settings), database)) {
    console.log(title);
    findings.forEach(report);
  }
}

function installationOf({ payments, ...settings }: Settings): Installation {
  if ('stripe' in payments)
    return { ...settings, stripe: payments.stripe, sandbox: payments.externalSandbox };
  // The built-in sandbox's webhooks are not checked, so their secrets are not needed.
  const webhookSecrets = { platform: '', connect: '', thin: '' };
  const stripe = { secretKey: SANDBOX_SECRET_KEY, webhookSecrets };
  return { ...settings, stripe, sandbox: payments.sandbox };
}

function testStripeAccount(): Promise<void> {
  const variables = parseVariables(readEnvironment());
  const { STRIPE_SECRET_KEY: key, CURRENCY: currency = 'usd' } = variables;
  if (key && isLiveKey(key)) {
    throw new StartupError(
      'This check creates accounts and payments, so it needs a test key. STRIPE_SECRET_KEY is a live key.',
    );
  }
  const connectMode = variables.CONNECT_MODE ?? 'platform';
  const ask = (what: string, url: string): void => console.log(`\n${what}:\n${url}\n`);
  return withStripe(variables, (stripe) =>
    walkThroughStripe({ stripe, currency, connectMode, ask }, report),
  );
}
