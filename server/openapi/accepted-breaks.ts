// Differences from versions of the document that were never released. Do not add to this list.

const OF_AN_ORDER = ['commission', 'sellerShare', 'platformFunded', 'withheld'];
const OF_A_REFUND = ['commission', 'sellerPart', 'platformFunded'];

/** Earnings are hidden from members with the `fulfilment` role. API keys always receive them. */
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
