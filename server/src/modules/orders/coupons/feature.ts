import type { couponsApi } from '@markethall/shared';
import type { Feature } from '../../../infra/feature';
import type { HandlersOf } from '../../../infra/http/handler';
import { changeCoupon, createCoupon, listCoupons } from './coupons';

const routes: HandlersOf<typeof couponsApi> = {
  'GET /sellers/:sellerId/coupons': (deps, { params, query }) =>
    listCoupons(deps, params.sellerId, query),
  'POST /sellers/:sellerId/coupons': (deps, { params, body }) =>
    createCoupon(deps, params.sellerId, { ...body, fundedBy: 'sellers' }),
  'PATCH /sellers/:sellerId/coupons/:couponId': (deps, { params, body }) =>
    changeCoupon(deps, params.sellerId, params.couponId, body),

  'GET /admin/coupons': (deps, { query }) => listCoupons(deps, null, query),
  'POST /admin/coupons': (deps, { body }) => createCoupon(deps, null, body),
  'PATCH /admin/coupons/:couponId': (deps, { params, body }) =>
    changeCoupon(deps, null, params.couponId, body),
};

export const coupons: Feature = { routes };
