import { readPreference } from '@markethall/shared/cookies';
import { chooseLocale } from '@markethall/shared/locale';
import type { RequestHandler } from 'express';
import { forReader } from '../words';

/** The same choice that the pages make, so that a page and its errors speak one language. */
export function inReadersLanguage(publicUrl: string): RequestHandler {
  return ({ headers }, _response, next) => {
    const picked = readPreference(publicUrl, 'language', headers.cookie);
    forReader(chooseLocale(headers['accept-language'], picked), next);
  };
}
