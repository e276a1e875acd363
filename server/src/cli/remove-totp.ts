import { normaliseEmail } from '@markethall/shared/email';
import { createDatabase } from '../infra/db/database';
import { StartupError } from '../infra/startup-error';
import { removeTotp } from '../modules/people';
import { runUntilStopped } from './lifetime';
import { openExistingDatabase } from './open-database';
import { loadSettings } from './preflight';

export function removeTotpCommand([email]: string[]): void {
  runUntilStopped(async (lifetime) => {
    if (!email) throw new StartupError("Specify the account's email address.");
    const db = createDatabase(await openExistingDatabase(loadSettings(), lifetime));

    const outcome = await removeTotp(db, normaliseEmail(email) ?? email);
    if (outcome === 'no-user') throw new StartupError(`No account has the email address ${email}.`);
    if (outcome === 'no-totp')
      throw new StartupError(`${email} does not have two-step verification turned on.`);
    console.log(
      `Turned off two-step verification for ${email} and signed them out on all devices.`,
    );
    lifetime.end();
  });
}
