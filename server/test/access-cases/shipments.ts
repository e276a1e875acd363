export const shipments = {
  bodies: {
    'POST /sellers/:sellerId/orders/:sellerOrderId/shipments': { lines: [] },
  },
  forFulfilment: [
    'GET /sellers/:sellerId/orders.csv',
    'POST /sellers/:sellerId/orders/:sellerOrderId/shipments',
  ],
};
