import { parseVariables } from '../infra/config/settings';
import { StartupError } from '../infra/startup-error';
import { DESTINATIONS, secretSettingOf } from '../infra/stripe/destinations';
import { endpointsOf, setUpEndpoint } from '../infra/stripe/endpoints';
import { withStripe } from './connect-to-stripe';
import { runUntilStopped } from './lifetime';
import { readEnvironment } from './preflight';

/** Prints only NAME=value lines to standard output, so that it can be appended to `.env`. */
export function stripeSetup(flags: string[]): void {
  runUntilStopped(async (lifetime) => {
    const variables = parseVariables(readEnvironment());
    const { PUBLIC_URL: publicUrl = '', SANDBOX_URL: sandboxUrl } = variables;
    await withStripe(variables, async (stripe) => {
      if (!publicUrl.startsWith(sandboxUrl ? 'http' : 'https:')) {
        throw new StartupError(
          'Set PUBLIC_URL to an HTTPS URL that Stripe can reach. For local development, use "stripe listen".',
        );
      }
      for (const destination of DESTINATIONS) {
        const setting = secretSettingOf(destination);
        const { secret, isNew } = await setUpEndpoint(
          endpointsOf(stripe, publicUrl, destination),
          flags.includes('--renew') ? undefined : variables[setting],
        );
        console.error(
          isNew
            ? `Created the ${destination} destination. Add its signing secret to your settings, then restart:`
            : `The ${destination} destination is up to date. Its signing secret has not changed:`,
        );
        console.log(`${setting}=${secret}`);
      }
    });
    lifetime.end();
  });
}
