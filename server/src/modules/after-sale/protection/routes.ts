import type { Hold, protectionApi } from '@markethall/shared';
import { onlyRow } from '../../../infra/db/database';
import type { Deps } from '../../../infra/deps';
import type { HandlersOf } from '../../../infra/http/handler';
import { getSellerOrderRow, type SellerOrderRow } from '../../orders';
import { getSeller } from '../../people';
import { readAfterSale } from '../returns/after-sale';
import { confirmReceipt } from './confirm-receipt';
import { freezeOrder, freezeShop, unfreezeOrder, unfreezeShop } from './freeze';
import { getHold, listHolds } from './queries';
import { releaseOrder, releaseShop } from './release';
import { getShopHolds, listShopHolds, readHoldsSummary } from './totals';

async function changeHold(
  deps: Deps,
  sellerOrderId: string,
  change: (sellerOrder: SellerOrderRow) => Promise<void>,
): Promise<Hold> {
  await change(await getSellerOrderRow(deps.db, 'owner', sellerOrderId));
  return getHold(deps, sellerOrderId);
}

export const routes: HandlersOf<typeof protectionApi> = {
  'POST /orders/:orderId/parts/:sellerOrderId/received': async (deps, { params }) => {
    await confirmReceipt(deps, await getSellerOrderRow(deps.db, params, params.sellerOrderId));
    const all = await readAfterSale(deps, params.orderId);
    return onlyRow(all.filter(({ sellerOrderId }) => sellerOrderId === params.sellerOrderId));
  },

  'GET /sellers/:sellerId/holds': (deps, { params, query }) => listHolds(deps, params, query),
  'GET /admin/holds': (deps, { query }) => listHolds(deps, 'owner', query),
  'GET /admin/holds/summary': readHoldsSummary,

  'POST /admin/orders/:sellerOrderId/release': (deps, { params }) =>
    changeHold(deps, params.sellerOrderId, (order) => releaseOrder(deps, order)),
  'POST /admin/orders/:sellerOrderId/freeze': (deps, { params, body }) =>
    changeHold(deps, params.sellerOrderId, (order) => freezeOrder(deps, order, body)),
  'POST /admin/orders/:sellerOrderId/unfreeze': (deps, { params }) =>
    changeHold(deps, params.sellerOrderId, (order) => unfreezeOrder(deps, order)),

  'GET /admin/holds/shops': ({ db }, { query }) => listShopHolds(db, query),
  'GET /admin/holds/shops/:shopId': ({ db }, { params }) => getShopHolds(db, params.shopId),

  'POST /admin/holds/shops/:shopId/release': async (deps, { params: { shopId } }) => {
    const released = await releaseShop(deps, shopId);
    return { ...(await getShopHolds(deps.db, shopId)), ...released };
  },
  'POST /admin/holds/shops/:shopId/freeze': async (deps, { params, body }) => {
    const { id } = await getSeller(deps.db, params.shopId);
    await freezeShop(deps, id, body);
    return getShopHolds(deps.db, id);
  },
  'POST /admin/holds/shops/:shopId/unfreeze': async (deps, { params: { shopId } }) => {
    await unfreezeShop(deps, shopId);
    return getShopHolds(deps.db, shopId);
  },
};
