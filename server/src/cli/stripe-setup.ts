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
          'Set PUBLIC_URL to the https address at which Stripe reaches you. On your own machine, use "stripe listen".',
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
            ? `Made the ${destination} destination. Put its secret in your settings, and restart:`
            : `The ${destination} destination is in order, and keeps the secret that you have set:`,
        );
        console.log(`${setting}=${secret}`);
      }
    });
    lifetime.end();
  });
}
