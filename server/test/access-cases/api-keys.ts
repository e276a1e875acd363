export const apiKeys = {
  ids: async ({ shop }) => ({ apiKeyId: (await shop.post('/api-keys', { name: 'Sync' })).id }),
  open: ['GET /api-key', 'GET /capabilities'],
  forShopOwners: [
    'POST /sellers/:sellerId/api-keys',
    'PATCH /sellers/:sellerId/api-keys/:apiKeyId',
    'DELETE /sellers/:sellerId/api-keys/:apiKeyId',
  ],
};
