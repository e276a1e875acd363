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
    ? [ok(`Wrote, read and deleted a test file in ${settings.s3?.bucket ?? settings.dataDir}.`)]
    : [
        fault(
          'A test file was written but could not be read.',
          'Give the access key permission to get objects.',
        ),
      ];
}

export async function checkMail({ mail, payments }: Settings): Promise<Finding[]> {
  if (mail && 'smtpUrl' in mail) {
    await createTransport({ url: mail.smtpUrl, ...MAIL_TIMEOUTS }).verify();
    return [ok('Connected to the SMTP server. No email was sent.')];
  }
  const text =
    'sandbox' in payments
      ? "Email goes to the sandbox's outbox and is not delivered."
      : 'Email is not configured, so users cannot reset their passwords.';
  return [warning(text, 'Set SMTP_URL and MAIL_FROM.')];
}

export async function checkScanner({ clamAvUrl }: Settings): Promise<Finding[]> {
  if (!clamAvUrl) return [warning('Uploads are not scanned for viruses.', 'Set CLAMAV_URL.')];
  await scanForViruses(clamAvUrl, [Buffer.from('Markethall doctor')]);
  return [ok('ClamAV scanned a test file.')];
}

export async function checkBreachList({ breachedPasswordsUrl: url }: Settings): Promise<Finding[]> {
  if (!url) {
    return [
      warning('Passwords are not checked against known breaches.', 'Set BREACHED_PASSWORDS_URL.'),
    ];
  }
  return (await isBreached(url, 'password'))
    ? [ok('The breached password service is working.')]
    : [
        fault(
          'The service did not report "password" as breached.',
          'Set BREACHED_PASSWORDS_URL to the range endpoint, without the hash prefix.',
        ),
      ];
}
