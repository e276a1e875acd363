import { submit, VISA } from './stripe-side';

/** Steps for the tests of seller plans. */
export function planSteps(market) {
  const createPlan = (terms = {}) =>
    market.owner.post('/admin/seller-plans', {
      name: 'Pro',
      price: 1900,
      interval: 'month',
      commissionPercent: 4,
      ...terms,
    });

  /** Pays for a plan. Returns the shop, and the ways to act on its subscription in Stripe. */
  async function subscribe(plan, { shop = undefined, card = VISA } = {}) {
    shop ??= await market.shop();
    const { url } = await shop.post('/plan', { planId: plan.id });
    await submit(url, { ...card, authentication: 'complete' });
    await market.settle();
    const sessionId = url.split('/').pop();
    const { subscription: id, customer } =
      await market.stripe.v1.checkout.sessions.retrieve(sessionId);
    async function control(path: string, body?) {
      const result = await market.sandbox.post(path, body);
      await market.settle();
      return result;
    }
    return {
      shop,
      id,
      customer,
      renew: (outcome?) => control(`/subscriptions/${id}/renew`, { outcome }),
      dispute: () => control(`/checkout-sessions/${sessionId}/dispute`),
      lastCharge: async () =>
        (await market.stripe.v1.charges.list({ limit: 100 })).data.find(
          (charge) => charge.customer === customer,
        ),
    };
  }

  async function planOf(shop) {
    await market.settle();
    return shop.get('/plan');
  }

  /** The commission that a sale of 100.00 really pays. */
  async function commissionOf(shop) {
    await market.settle();
    const draft = await shop.list(10_000);
    const { commission } = await shop.sellerOrderOf(await market.buy([draft]));
    await shop.send('DELETE', `/products/${draft.product.id}`);
    return commission;
  }

  /** What the shop has paid for plans, according to the ledger. */
  async function paidBy(shop) {
    await market.settle();
    const entries = await market.owner.all(`/admin/ledger?sellerId=${shop.id}`);
    const lines = entries.flatMap((entry) => entry.lines);
    return lines.reduce((paid, line) => paid - (line.account === 'plan_fees' ? line.amount : 0), 0);
  }

  const subjectsTo = async ({ email }) =>
    (await market.mailTo(email)).map(({ subject }) => subject).filter((one) => /plan/.test(one));

  return { createPlan, subscribe, planOf, commissionOf, paidBy, subjectsTo };
}
