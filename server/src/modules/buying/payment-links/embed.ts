import { type RequestHandler, Router } from 'express';
import { join } from 'node:path';
import type { Deps } from '../../../infra/deps';
import { mayUseKey } from '../../../infra/http/key-access';
import { ownOrigins } from '../../../infra/http/origins';
import { allowFraming } from '../../../infra/http/security-headers';
import { servePacked } from '../../../infra/http/serve-packed';
import { SCRIPTS_DIR } from '../../../infra/paths';
import { findPublishableKey } from '../../people';

export function mountEmbed(deps: Deps, router: Router): void {
  router.get('/embed.js', servePacked(join(SCRIPTS_DIR, 'embed.js')));
  router.get('/embed/:product', guardFrame(deps));
}

/**
 * Comes before the embed's page. That page talks only to the `origin` in its address, and a browser
 * shows it only if the key lists that origin and those of all frames around it.
 */
function guardFrame({ db, publicUrl }: Deps): RequestHandler {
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
