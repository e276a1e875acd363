import { ADDRESS } from '../purchase';

export const addresses = {
  ids: async ({ buyer }) => ({
    countryCode: 'ES',
    addressId: (await buyer.post('/addresses', ADDRESS)).id,
  }),
  open: ['GET /countries/:countryCode/address-format'],
  bodies: {
    'PUT /addresses/:addressId': ADDRESS,
  },
};
