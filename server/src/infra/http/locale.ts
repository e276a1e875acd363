import { readPreference } from '@markethall/shared/cookies';
import { chooseLocale } from '@markethall/shared/locale';
import type { RequestHandler } from 'express';
import { forReader } from '../words';

/**
 * Chooses the locale in the same way as the pages, so that API errors match the page's language.
 */
export function withRequestLocale(publicUrl: string): RequestHandler {
  return ({ headers }, _response, next) => {
    const picked = readPreference(publicUrl, 'language', headers.cookie);
    forReader(chooseLocale(headers['accept-language'], picked), next);
  };
}
