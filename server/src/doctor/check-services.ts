import { createTransport } from 'nodemailer';
import { scanForViruses } from '../infra/clamav';
import type { Settings } from '../infra/config/settings';
import { newId } from '../infra/ids';
import { openStorage } from '../infra/storage/open-storage';
import { readStored } from '../infra/storage/storage';
import { isBreached } from '../modules/people';
import { fault, type Finding, ok, warning } from './findings';

const MAIL_TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 10_000 };

export async function checkStorage(settings: Settings): Promise<Finding[]> {
  const storage = openStorage(settings);
  const key = newId('doctor');
  await storage.put(key, Buffer.from(key));
  const read = await readStored(storage, key);
  await storage.remove(key);
  return String(read) === key
    ? [ok(`A file was stored in ${settings.s3?.bucket ?? settings.dataDir}, read and removed.`)]
    : [fault('A file that was stored could not be read.', 'Let the key get objects too.')];
}

export async function checkMail({ mail, payments }: Settings): Promise<Finding[]> {
  if (mail && 'smtpUrl' in mail) {
    await createTransport({ url: mail.smtpUrl, ...MAIL_TIMEOUTS }).verify();
    return [ok('The mail server lets us in. Nothing was sent.')];
  }
  const text =
    'sandbox' in payments
      ? "Mail goes to the sandbox's outbox, and to no one else."
      : 'No mail is sent, so no one can reset a password.';
  return [warning(text, 'Set SMTP_URL and MAIL_FROM.')];
}

export async function checkScanner({ clamAvUrl }: Settings): Promise<Finding[]> {
  if (!clamAvUrl) return [warning('Uploads are not scanned for viruses.', 'Set CLAMAV_URL.')];
  await scanForViruses(clamAvUrl, [Buffer.from('Markethall doctor')]);
  return [ok('ClamAV scans what it is sent.')];
}

export async function checkBreachList({ breachedPasswordsUrl: url }: Settings): Promise<Finding[]> {
  if (!url) {
    return [warning('Passwords are not held against breaches.', 'Set BREACHED_PASSWORDS_URL.')];
  }
  return (await isBreached(url, 'password'))
    ? [ok('The list of breached passwords answers.')]
    : [fault('The list lacks "password".', 'End BREACHED_PASSWORDS_URL just before the hash.')];
}
