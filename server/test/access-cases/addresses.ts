import { ADDRESS } from '../purchase';

export const addresses = {
  ids: async ({ buyer }) => ({ addressId: (await buyer.post('/addresses', ADDRESS)).id }),
  bodies: {
    'PUT /addresses/:addressId': ADDRESS,
  },
};
