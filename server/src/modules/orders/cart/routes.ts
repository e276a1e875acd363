import type { cartApi } from '@markethall/shared';
import type { HandlersOf, Visitor } from '../../../infra/http/handler';
import { addItems, changeItem, fillCart, removeItem, replaceItems } from './edit-cart';
import { readCart } from './read-cart';
import { identifyShopper, listReserved, type Shopper } from './shopper';

const rememberShopper = (visitor: Visitor): Promise<Shopper> =>
  identifyShopper(visitor, { remember: true });

export const routes: HandlersOf<typeof cartApi> = {
  'GET /cart': async (deps, call) => readCart(deps, await identifyShopper(call)),

  'GET /cart/reserved': async ({ db }, call) => ({
    data: await listReserved(db, await identifyShopper(call)),
  }),

  'PUT /cart': async (deps, call) =>
    replaceItems(deps, await rememberShopper(call), call.body.items),

  'DELETE /cart': async (deps, call) => replaceItems(deps, await rememberShopper(call), []),

  'POST /cart/items': async (deps, call) =>
    addItems(deps, await rememberShopper(call), [call.body]),

  'POST /cart/items/batch': async (deps, call) =>
    addItems(deps, await rememberShopper(call), call.body.items),

  'POST /cart/fill': async (deps, call) => fillCart(deps, await rememberShopper(call), call.body),

  'PATCH /cart/items/:itemId': async (deps, call) =>
    changeItem(deps, await rememberShopper(call), call.params.itemId, call.body),

  'DELETE /cart/items/:itemId': async (deps, call) =>
    removeItem(deps, await rememberShopper(call), call.params.itemId),
};
