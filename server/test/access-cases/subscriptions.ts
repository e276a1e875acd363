import { ADDRESS } from '../purchase';

export const subscriptions = {
  bodies: {
    'POST /subscriptions/:subscriptionId/plan-preview': { variantId: 'var_any' },
    'POST /subscriptions/:subscriptionId/shipping-address-preview': ADDRESS,
    'PUT /subscriptions/:subscriptionId/shipping-address': ADDRESS,
  },
};
