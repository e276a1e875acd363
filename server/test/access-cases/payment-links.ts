export const paymentLinks = {
  ids: async ({ shop, ids: { productId } }) => ({
    paymentLinkId: (await shop.post('/payment-links', { productId })).id,
  }),
  open: ['GET /pay/:linkCode', 'POST /pay/:linkCode/checkouts'],
};
