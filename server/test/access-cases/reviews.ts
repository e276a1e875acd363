export const reviews = {
  async ids({ market, shop }) {
    const line = await shop.list(1000);
    const { buyer, orderId, token } = await market.buy([line]);
    const path = `/orders/${orderId}/reviews/${line.product.id}`;
    const { review } = await buyer.call('PUT', path, { stars: 4 }, token);
    return { reviewId: review.id };
  },
  bodies: {
    'PUT /orders/:orderId/reviews/:productId': { stars: 4 },
    'PUT /sellers/:sellerId/reviews/:reviewId/reply': { text: 'Thank you.' },
  },
  open: [
    'GET /products/:idOrSlug/review-summary',
    'GET /products/:idOrSlug/reviews',
    'GET /shops/:idOrSlug/review-summary',
    'GET /shops/:idOrSlug/reviews',
  ],
};
