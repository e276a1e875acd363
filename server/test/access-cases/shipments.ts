export const shipments = {
  bodies: {
    'POST /sellers/:sellerId/orders/:sellerOrderId/shipments': { lines: [] },
  },
  forFulfilment: ['POST /sellers/:sellerId/orders/:sellerOrderId/shipments'],
};
