export const moderation = {
  ids: async ({ buyer, ids }) => ({
    shopId: ids.sellerId,
    reportedId: ids.productId,
    personId: (await buyer.get('/me')).user.id,
  }),
};
