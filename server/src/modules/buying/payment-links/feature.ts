import type { paymentLinksApi } from '@markethall/shared';
import type { Feature } from '../../../infra/feature';
import type { HandlersOf } from '../../../infra/http/handler';
import { identifyShopper } from '../../orders';
import { buyThroughLink, readOffer } from './buy-through-link';
import { changeLink, createLink } from './change-links';
import { mountEmbed } from './embed';
import { drawQrCode } from './qr-code';
import { getLink, listLinks } from './queries';

const routes: HandlersOf<typeof paymentLinksApi> = {
  'GET /sellers/:sellerId/payment-links': (deps, { params, query }) =>
    listLinks(deps, params.sellerId, query),
  'POST /sellers/:sellerId/payment-links': (deps, { params, body }) =>
    createLink(deps, params.sellerId, body),
  'GET /sellers/:sellerId/payment-links/:paymentLinkId': (deps, { params }) =>
    getLink(deps, params),
  'PATCH /sellers/:sellerId/payment-links/:paymentLinkId': (deps, { params, body }) =>
    changeLink(deps, params, body),
  'GET /sellers/:sellerId/payment-links/:paymentLinkId/qr-code': async (deps, { params, query }) =>
    drawQrCode(await getLink(deps, params), query.format),

  'GET /pay/:linkCode': async (deps, call) =>
    readOffer(deps, await identifyShopper(call), call.params.linkCode),
  'POST /pay/:linkCode/checkouts': async (deps, call) => {
    const shopper = await identifyShopper(call, { remember: !call.body.dryRun });
    return buyThroughLink(deps, shopper, call.params.linkCode, call.body);
  },
};

export const paymentLinks: Feature = { routes, mount: mountEmbed };
