import { checkDatabase } from '../doctor/check-database';
import { checkBreachList, checkMail, checkScanner, checkStorage } from '../doctor/check-services';
import { checkSettings } from '../doctor/check-settings';
import { checkAccount, checkWebhooks } from '../doctor/check-stripe';
import {
  errorMessageOf,
  fault,
  type Finding,
  ok,
  formatFinding,
  warning,
} from '../doctor/findings';
import { walkThroughStripe } from '../doctor/walk/index';
import { parseVariables, type Settings } from '../infra/config/settings';
import { createDatabase } from '../infra/db/database';
import { StartupError } from '../infra/startup-error';
import { createStripe } from '../infra/stripe/client';
import { isLiveKey } from '../infra/stripe/mode';
import { readSettings } from '../modules/core';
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

function report(finding: Finding): void {
  console.log(formatFinding(finding));
  if (finding.level === 'fault') process.exitCode = 1;
}

async function section(title: string, fix: string, check: () => Promise<Finding[]>): Promise<void> {
  const findings = await check().catch((error: unknown) => [
    // A StartupError's message already says how to fix it.
    fault(errorMessageOf(error), error instanceof StartupError ? undefined : fix),
  ]);
  console.log(title);
  findings.forEach(report);
}

async function checkInstallation(settings: Settings, lifetime: Lifetime): Promise<void> {
  const { payments, publicUrl } = settings;
  let currency = settings.currency ?? 'usd';

  console.log('Settings');
  checkSettings(settings).forEach(report);
  await section('Database', 'Check the privileges of the user in DATABASE_URL.', async () => {
    if (!hasDatabase(settings))
      return [ok('A database will be created in DATA_DIR on the first start.')];
    const pool = await openDatabase(settings, lifetime);
    currency = (await readSettings(createDatabase(pool)).catch(() => null))?.currency ?? currency;
    return checkDatabase(pool);
  });
  const storageFix = settings.s3
    ? 'Check the S3_ settings.'
    : 'Check that this user can write to DATA_DIR.';
  await section('Storage', storageFix, () => checkStorage(settings));
  await section('Email', 'Check SMTP_URL.', () => checkMail(settings));
  await section('Uploads', 'Check CLAMAV_URL.', () => checkScanner(settings));
  await section('Passwords', 'Check BREACHED_PASSWORDS_URL.', () => checkBreachList(settings));

  if ('sandbox' in payments) {
    console.log('Stripe');
    return report(
      warning('Payments go to the sandbox.', 'To accept real payments, set STRIPE_SECRET_KEY.'),
    );
  }
  const stripe = createStripe(payments.stripe.secretKey, payments.externalSandbox);
  const keyFix = 'Check STRIPE_SECRET_KEY, and that this machine can reach Stripe.';
  await section('Stripe', keyFix, () => checkAccount(stripe, currency));
  await section('Webhooks', keyFix, () => checkWebhooks(stripe, publicUrl, payments.stripe));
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
