import type { favouritesApi } from '@markethall/shared';
import type { HandlersOf } from '../../../infra/http/handler';
import { addFavourite, listFavouriteIds, listFavourites, removeFavourite } from './favourites';

export const routes: HandlersOf<typeof favouritesApi> = {
  'GET /favourites': (deps, { user, query }) => listFavourites(deps, user.id, query),
  'GET /favourites/ids': async ({ db }, { user }) => ({
    productIds: await listFavouriteIds(db, user.id),
  }),
  'PUT /favourites/:productId': async ({ db }, { user, params }) => ({
    productIds: await addFavourite(db, user.id, params.productId),
  }),
  'DELETE /favourites/:productId': async ({ db }, { user, params }) => ({
    productIds: await removeFavourite(db, user.id, params.productId),
  }),
};
