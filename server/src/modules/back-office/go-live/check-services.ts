import type { Finding } from '@markethall/shared';
import { createTransport } from 'nodemailer';
import { scanForViruses } from '../../../infra/clamav';
import type { Installation } from '../../../infra/config/app-settings';
import { newId } from '../../../infra/ids';
import { openStorage } from '../../../infra/storage/open-storage';
import { readStored } from '../../../infra/storage/storage';
import { isBreached } from '../../people';
import { fault, ok, warning } from './findings';

const MAIL_TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 10_000 };

export async function checkStorage(settings: Installation): Promise<Finding[]> {
  const storage = openStorage(settings);
  const key = newId('doctor');
  await storage.put(key, Buffer.from(key));
  const read = await readStored(storage, key);
  await storage.remove(key);
  const place = settings.s3?.bucket ?? settings.dataDir;
  return [String(read) === key ? ok('storage', { place }) : fault('unreadableFile')];
}

export async function checkMail({ mail, sandbox }: Installation): Promise<Finding[]> {
  if (!mail || !('smtpUrl' in mail)) return [warning(sandbox ? 'outbox' : 'noMail')];
  await createTransport({ url: mail.smtpUrl, ...MAIL_TIMEOUTS }).verify();
  return [ok('mail')];
}

export async function checkScanner({ clamAvUrl }: Installation): Promise<Finding[]> {
  if (!clamAvUrl) return [warning('noScanner')];
  await scanForViruses(clamAvUrl, [Buffer.from('Markethall doctor')]);
  return [ok('scanner')];
}

export async function checkBreachList({
  breachedPasswordsUrl: url,
}: Installation): Promise<Finding[]> {
  if (!url) return [warning('noBreachList')];
  return [(await isBreached(url, 'password')) ? ok('breachList') : fault('wrongBreachList')];
}
