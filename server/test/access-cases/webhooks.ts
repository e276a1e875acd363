// Tests resolve no host name, so nothing is ever sent there.
const ENDPOINT = { url: 'https://hooks.test/', events: ['order.paid'] };

export const webhooks = {
  async ids({ shop }) {
    const { id } = await shop.post('/webhook-endpoints', ENDPOINT);
    return { endpointId: id, deliveryId: (await shop.post(`/webhook-endpoints/${id}/test`)).id };
  },
  forShopOwners: [
    'POST /sellers/:sellerId/webhook-endpoints',
    'PATCH /sellers/:sellerId/webhook-endpoints/:endpointId',
    'DELETE /sellers/:sellerId/webhook-endpoints/:endpointId',
    'POST /sellers/:sellerId/webhook-endpoints/:endpointId/secret',
  ],
};
