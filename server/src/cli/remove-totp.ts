import { createDatabase } from '../infra/db/database';
import { StartupError } from '../infra/startup-error';
import { removeTotp } from '../modules/people';
import { runUntilStopped } from './lifetime';
import { openExistingDatabase } from './open-database';
import { loadSettings } from './preflight';

export function removeTotpCommand([email]: string[]): void {
  runUntilStopped(async (lifetime) => {
    if (!email) throw new StartupError("Give the account's e-mail address.");
    const db = createDatabase(await openExistingDatabase(loadSettings(), lifetime));

    const outcome = await removeTotp(db, email.toLowerCase());
    if (outcome === 'no-user') throw new StartupError(`No account has the address ${email}.`);
    if (outcome === 'no-totp') throw new StartupError(`${email} has no authenticator app.`);
    console.log(`${email} is signed out everywhere, and is no longer asked for an app's code.`);
    lifetime.end();
  });
}
