import { submit, VISA } from '../stripe-side';

const PLAN = { name: 'Pro', price: 1900, interval: 'month', commissionPercent: 4 };

export const sellerPlans = {
  async ids({ market, shop }) {
    const { id: planId } = await market.owner.post('/admin/seller-plans', PLAN);
    await submit((await shop.post('/plan', { planId })).url, VISA);
    const { subscription } = await shop.post('/plan/refresh');
    return { sellerPlanId: planId, planSubscriptionId: subscription.id };
  },
  bodies: {
    'POST /admin/seller-plans': PLAN,
    'POST /sellers/:sellerId/plan': { planId: 'sellerplan_any' },
    'POST /sellers/:sellerId/plan/change': { planId: 'sellerplan_any' },
  },
  open: ['GET /seller-plans'],
  forShopOwners: [
    'POST /sellers/:sellerId/plan',
    'GET /sellers/:sellerId/plan/change',
    'POST /sellers/:sellerId/plan/change',
    'DELETE /sellers/:sellerId/plan/change',
    'POST /sellers/:sellerId/plan/cancel',
    'POST /sellers/:sellerId/plan/resume',
    'POST /sellers/:sellerId/plan/portal-link',
  ],
};
