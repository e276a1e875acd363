import { CASES } from './access-cases';
import { makePicture } from './pictures';

const SHIPPING_RATE = { name: 'Post', amount: 500 };
const TAX_RATE = { country: 'US', percent: 5, inclusive: false };
const RETURN = { reason: 'other', message: 'No thanks' };

/** Returns the people, and an id for each path parameter. All belong to one shop or its buyer. */
export async function makeOneOfEverything(market) {
  const shop = await market.shop();
  const [rival, buyer, seller] = [await market.shop(), await market.person(), shop.seller];
  const line = await shop.list(1000, { interval: 'month' });
  const productPath = `${shop.path}/products/${line.product.id}`;
  const { images } = (await seller.upload(`${productPath}/images`, await makePicture())).body;
  const { files } = (await seller.upload(`${productPath}/files`, Buffer.from('A manual'))).body;
  const held = await seller.upload(`${shop.path}/imports`, Buffer.from('Name'), { hold: 'true' });
  const purchase = await market.buy([line], { buyer });
  await market.buy([await shop.list(1000), await rival.list(1000)]);
  const idOf = async (created) => (await created).id;
  const [{ id: sellerOrderId, items }] = (await purchase.order()).sellerOrders;
  RETURN.lines = [{ itemId: items[0].id, quantity: 1 }];
  await purchase.control('dispute', { inquiry: true });
  await market.settle();
  const [{ id: disputeId }] = await shop.all('/disputes');
  const evidence = await seller.upload(
    `${shop.path}/disputes/${disputeId}/files`,
    await makePicture(),
    { kind: 'receipt' },
  );
  const ids = {
    disputeId,
    fileId: evidence.body.files[0].id,
    returnId: await idOf(
      buyer.post(`/orders/${purchase.orderId}/parts/${sellerOrderId}/returns`, RETURN),
    ),
    reconciliationId: (await market.reconcile()).id,
    shippingRateId: await idOf(shop.post('/shipping-rates', SHIPPING_RATE)),
    taxRateId: await idOf(shop.post('/tax-rates', TAX_RATE)),
    couponId: await idOf(shop.post('/coupons', { code: 'OFF', percentOff: 5 })),
    commissionRateId: await idOf(
      market.owner.post('/admin/commission-rates', { sellerId: shop.id, percent: 5 }),
    ),
    transferId: (await shop.all('/transfers'))[0].id,
    itemId: (
      await buyer.post('/cart/items', { variantId: (await shop.list(1000)).variantId, quantity: 1 })
    ).items[0].id,
    sellerId: shop.id,
    productId: line.product.id,
    variantId: line.variantId,
    imageId: images[0].id,
    productFileId: files[0].id,
    importId: held.body.id,
    orderId: purchase.orderId,
    sellerOrderId,
    subscriptionId: (await buyer.all('/subscriptions'))[0].id,
  };
  for (const each of CASES) Object.assign(ids, await each.ids?.({ market, shop, buyer, ids }));
  return { ids, shop, rival, buyer, seller };
}

/** Valid request bodies, so that a refusal can only be about access. */
export const BODIES = {
  'POST /sellers/:sellerId/variants/sku-matches': { skus: ['MUG'] },
  'PATCH /sellers/:sellerId/products/:productId/images': { images: [] },
  'PUT /sellers/:sellerId/shipping-rates/:shippingRateId': SHIPPING_RATE,
  'PUT /sellers/:sellerId/tax-rates/:taxRateId': TAX_RATE,
  'POST /sellers/:sellerId/orders/:sellerOrderId/fulfilment': { status: 'shipped' },
  'POST /sellers/:sellerId/returns/:returnId/steps': { action: 'approve' },
  'POST /sellers/:sellerId/disputes/:disputeId/files': { kind: 'receipt' },
  'PUT /sellers/:sellerId/disputes/:disputeId/parts/:sellerOrderId/evidence': {
    receipt: '',
    carrier: '',
    trackingNumber: '',
    explanation: '',
  },
  'POST /orders/:orderId/parts/:sellerOrderId/returns': RETURN,
  'POST /orders/:orderId/returns/:returnId/steps': { action: 'withdraw' },
  'POST /subscriptions/:subscriptionId/plan': { variantId: 'var_any' },
  ...Object.assign({}, ...CASES.map(({ bodies }) => bodies)),
};
