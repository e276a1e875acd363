import type { RequestHandler, Router } from 'express';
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
 * Runs before the embed page, which exchanges messages only with the `origin` in its URL. Browsers
 * display the page only if the key allows that origin and the origin of every parent frame.
 */
function guardFrame({ db, publicUrl }: Deps): RequestHandler {
  return async (request, response, next) => {
    const { key: token, origin } = request.query;
    const key = typeof token === 'string' ? await findPublishableKey(db, token) : null;
    const isListed = key && typeof origin === 'string' && mayUseKey(publicUrl, key, origin);
    const isPreview = ownOrigins(publicUrl).some((own) => own === origin);
    allowFraming(response, isListed ? [...key.origins, ...(isPreview ? ["'self'"] : [])] : []);

    // Treat every visitor as a guest, so the embedding site cannot clickjack a signed-in user.
    delete request.headers.cookie;
    next();
  };
}
