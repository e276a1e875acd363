import { chooseLocale, LANGUAGE_COOKIE } from '@markethall/shared/locale';
import type { IncomingMessage } from 'node:http';

const PICKED = new RegExp(`(?:^|;\\s*)${LANGUAGE_COOKIE}=(\\w+)`);

/** The same choice that the pages make, so that a page and its errors speak one language. */
export function localeOf({ headers }: IncomingMessage): string {
  return chooseLocale(headers['accept-language'], PICKED.exec(headers.cookie ?? '')?.[1]);
}
