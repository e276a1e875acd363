// Where the API differs from versions of its document that were never released. Nothing may be added.

const OF_AN_ORDER = ['commission', 'sellerShare', 'platformFunded', 'withheld'];
const OF_A_REFUND = ['commission', 'sellerPart', 'platformFunded'];

/** A shop's `fulfilment` members are not told who earns what. A key always is. */
const WITHHELD_EARNINGS = {
  'GET /sellers/{sellerId}/orders: 200.data[]': OF_AN_ORDER,
  'GET /sellers/{sellerId}/orders/{sellerOrderId}: 200': OF_AN_ORDER,
  'POST /sellers/{sellerId}/orders/{sellerOrderId}/fulfilment: 200': OF_AN_ORDER,
  'GET /sellers/{sellerId}/orders/{sellerOrderId}/refunds: 200.data[]': OF_A_REFUND,
  'GET /admin/orders/{sellerOrderId}/refunds: 200.data[]': OF_A_REFUND,
};

export const ACCEPTED_BREAKS = Object.entries(WITHHELD_EARNINGS).flatMap(([place, fields]) =>
  fields.map((field) => `${place}.${field} may now be missing`),
);
