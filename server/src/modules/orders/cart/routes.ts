import type { cartApi } from '@markethall/shared';
import type { HandlersOf, Visitor } from '../../../infra/http/handler';
import { addItems, changeItem, fillCart, removeItem, replaceItems } from './edit-cart';
import { readCart } from './read-cart';
import { identifyShopper, type Shopper } from './shopper';

const editor = (visitor: Visitor): Promise<Shopper> => identifyShopper(visitor, { remember: true });

export const routes: HandlersOf<typeof cartApi> = {
  'GET /cart': async (deps, call) => readCart(deps, await identifyShopper(call)),

  'PUT /cart': async (deps, call) => replaceItems(deps, await editor(call), call.body.items),

  'DELETE /cart': async (deps, call) => replaceItems(deps, await editor(call), []),

  'POST /cart/items': async (deps, call) => addItems(deps, await editor(call), [call.body]),

  'POST /cart/items/batch': async (deps, call) =>
    addItems(deps, await editor(call), call.body.items),

  'POST /cart/fill': async (deps, call) => fillCart(deps, await editor(call), call.body),

  'PATCH /cart/items/:itemId': async (deps, call) =>
    changeItem(deps, await editor(call), call.params.itemId, call.body),

  'DELETE /cart/items/:itemId': async (deps, call) =>
    removeItem(deps, await editor(call), call.params.itemId),
};
