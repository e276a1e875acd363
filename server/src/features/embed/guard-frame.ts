import type { RequestHandler } from 'express';
import type { Deps } from '../../infra/deps';
import { mayUseKey } from '../../infra/http/key-access';
import { ownOrigins } from '../../infra/http/origins';
import { allowFraming } from '../../infra/http/security-headers';
import { findPublishableKey } from '../api-keys/find-key';

/**
 * Comes before the embed's page. That page talks only to the `origin` in its address, and a browser
 * shows it only if the key lists that origin and those of all frames around it.
 */
export function guardFrame({ db, publicUrl }: Deps): RequestHandler {
  return async (request, response, next) => {
    const { key: token, origin } = request.query;
    const key = typeof token === 'string' ? await findPublishableKey(db, token) : null;
    const isListed = key && typeof origin === 'string' && mayUseKey(publicUrl, key, origin);
    const isPreview = ownOrigins(publicUrl).some((own) => own === origin);
    allowFraming(response, isListed ? [...key.origins, ...(isPreview ? ["'self'"] : [])] : []);

    // Its visitor is always a guest, so a site that frames it can trick no one into anything.
    delete request.headers.cookie;
    next();
  };
}
