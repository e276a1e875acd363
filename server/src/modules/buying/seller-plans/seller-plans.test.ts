import { describe, expect, test } from '@jest/globals';
import { useMarket } from '../../../../test/market';
import { deleteAccount, refusalOf } from '../../../../test/privacy';
import { planSteps } from '../../../../test/seller-plans';
import { submit, VISA } from '../../../../test/stripe-side';
import { join } from '../../../../test/team';
import { endpointsOf } from '../../../infra/stripe/endpoints';
import { DAY, MINUTE } from '../../../infra/time';
import { checkPlanJob } from './jobs';

const market = useMarket({ withOutbox: true });
const { createPlan, subscribe, planOf, commissionOf, paidBy, subjectsTo } = planSteps(market);

const codeOf = async (response) => (await response).body.code;
const edit = (plan, change) => market.owner.patch(`/admin/seller-plans/${plan.id}`, change);
const decide = (shop, action, reason?) =>
  market.owner.post('/admin/moderation/shops', { action, ids: [shop.id], reason });

/** Runs the sweeper's check of a shop's plan as if this much time had passed. */
async function checkLater(shop, milliseconds) {
  const { id } = (await planOf(shop)).subscription;
  const now = () => new Date(Date.now() + milliseconds);
  await checkPlanJob.run({ ...market.deps, now }, { id });
}

describe('defining plans', () => {
  test('a price must be one that Stripe can charge', async () => {
    await expect(createPlan({ price: 49 })).rejects.toThrow('"path":"price"');
    await expect(edit(await createPlan(), { price: 0 })).rejects.toThrow('"path":"price"');
  });

  test('subscribers keep their terms through an edit and a retirement', async () => {
    const plan = await createPlan();
    const { shop, renew } = await subscribe(plan);
    const edited = await edit(plan, { name: 'Plus', price: 2900, commissionPercent: 6 });
    expect(edited).toMatchObject({ price: 2900, subscriberCount: 1 });

    const other = await market.shop();
    const stale = { planId: plan.id, termsId: plan.termsId };
    expect(await codeOf(other.send('POST', '/plan', stale))).toBe('price_changed');
    await edit(plan, { isRetired: true });
    expect(await codeOf(other.send('POST', '/plan', stale))).toBe('product_unavailable');
    const offered = (await market.guest().get('/seller-plans')).data;
    expect(offered.map(({ id }) => id)).not.toContain(plan.id);

    await renew();
    expect([await paidBy(shop), await commissionOf(shop)]).toEqual([3800, 400]);
    expect((await market.owner.all('/admin/plan-subscriptions'))[0]).toMatchObject({
      shop: { id: shop.id },
      plan: { name: 'Plus', price: 1900 },
    });
    expect((await market.stripe.v1.products.retrieve(plan.id)).name).toBe('Plus');
  });

  test("a new plan adds the billing events to an older installation's destination", async () => {
    const url = `${market.settings.publicUrl}/api/webhooks/stripe/platform`;
    await market.stripe.v1.webhookEndpoints.create({ url, enabled_events: ['refund.created'] });
    await createPlan();
    await market.settle();
    const found = await endpointsOf(market.stripe, market.settings.publicUrl, 'platform').find();
    expect(found).toMatchObject([{ missingEvents: [] }]);
  });
});

describe('subscribing', () => {
  test("gives the plan's commission and limit only once it is paid", async () => {
    const plan = await createPlan({ productLimit: 1 });
    const shop = await market.shop();
    await shop.post('/plan', { planId: plan.id });
    expect(await commissionOf(shop)).toBe(1000);

    await subscribe(plan, { shop });
    expect(await commissionOf(shop)).toBe(400);
    await shop.list(1000);
    await expect(shop.list(1000)).rejects.toThrow('limit_reached');
    expect(await subjectsTo(shop.seller)).toEqual([`${shop.record.name} is now on the Pro plan`]);
  });

  test('a plan without a limit lifts the default one', async () => {
    const { shop } = await subscribe(await createPlan());
    await market.owner.patch('/admin/settings', { defaultProductLimit: 1 });
    const limits = [await planOf(shop), await planOf(await market.shop())];
    await market.owner.patch('/admin/settings', { defaultProductLimit: null });
    expect(limits.map(({ productLimit }) => productLimit)).toEqual([null, 1]);
  });

  test("a shop's own rate is shown beforehand, and takes priority", async () => {
    const shop = await market.shop();
    await market.owner.post('/admin/commission-rates', { sellerId: shop.id, percent: 7 });
    expect((await planOf(shop)).ownCommissionPercent).toBe(7);
    await subscribe(await createPlan(), { shop });
    expect(await commissionOf(shop)).toBe(700);
  });

  test('of several pages, opened in turn or at once, only one can be paid', async () => {
    const [{ id: planId }, shop] = [await createPlan(), await market.shop()];
    const open = () => shop.send('POST', '/plan', { planId });
    const responses = [
      await open(),
      ...(await Promise.all([open(), open(), open()])),
      await open(),
    ];
    const statuses = [];
    for (const { body } of responses.filter(({ ok }) => ok))
      statuses.push((await submit(body.url, VISA)).status);
    expect(statuses.filter((status) => status === 303)).toHaveLength(1);
    expect(await paidBy(shop)).toBe(1900);
  });

  test('a page that was paid without our knowledge prevents a second', async () => {
    await market.sandbox.faults({ webhooks: 'drop' });
    const plan = await createPlan();
    const { shop } = await subscribe(plan);
    expect(await codeOf(shop.send('POST', '/plan', { planId: plan.id }))).toBe(
      'already_subscribed',
    );
    expect((await planOf(shop)).subscription.status).toBe('active');
  });

  test('the sweeper finds a payment, and a renewal, whose webhooks were lost', async () => {
    await market.sandbox.faults({ webhooks: 'drop' });
    const { shop, renew } = await subscribe(await createPlan());
    expect((await planOf(shop)).subscription).toBeNull();
    await market.runLater('seller-plans.sweep', 2 * MINUTE);
    expect(await paidBy(shop)).toBe(1900);
    await renew();
    await market.runLater('seller-plans.sweep', 32 * DAY);
    expect(await paidBy(shop)).toBe(3800);
  });

  test('works again after Stripe failed to answer', async () => {
    const [plan, shop] = [await createPlan(), await market.shop()];
    await market.sandbox.faults({
      storeFailures: { path: '/v1/checkout', count: 1, carryOut: true },
    });
    expect(await codeOf(shop.send('POST', '/plan', { planId: plan.id }))).toBe(
      'stripe_unavailable',
    );
    await subscribe(plan, { shop });
    expect(await paidBy(shop)).toBe(1900);
  });
});

describe('a failed payment', () => {
  test('keeps the plan for seven days, then pauses it until the invoice is paid', async () => {
    const { shop, renew } = await subscribe(await createPlan({ productLimit: 5 }));
    await shop.list(1000);
    await renew('failed');
    const { subscription } = await planOf(shop);
    await renew('failed');
    await checkLater(shop, 7 * DAY - MINUTE);
    expect((await planOf(shop)).subscription).toMatchObject({
      status: 'past_due',
      graceEndsAt: subscription.graceEndsAt,
    });
    expect(await commissionOf(shop)).toBe(400);
    expect(
      await market.sql(`select next_check_at = grace_ends_at as is_due
        from seller_plan_subscriptions where id = '${subscription.id}'`),
    ).toEqual([{ is_due: true }]);

    await checkLater(shop, 7 * DAY + MINUTE);
    const lapsed = await planOf(shop);
    expect(lapsed).toMatchObject({
      subscription: { status: 'lapsed' },
      productLimit: null,
      publishedProducts: 1,
    });
    expect(await commissionOf(shop)).toBe(1000);
    await shop.post('/plan/refresh');
    expect((await planOf(shop)).subscription.status).toBe('lapsed');

    await submit(lapsed.invoiceUrl, VISA);
    expect(await commissionOf(shop)).toBe(400);
    expect((await subjectsTo(shop.seller)).slice(1)).toEqual([
      'Payment for your Pro plan failed',
      'Your Pro plan is paused',
      'Your Pro plan is up to date',
    ]);
  });

  test("is shown to a manager without the invoice's page", async () => {
    const { shop, renew } = await subscribe(await createPlan());
    await renew('failed');
    const manager = await join(shop, 'manager');
    expect(await manager.get(`${shop.path}/plan`)).toMatchObject({
      subscription: { status: 'past_due' },
      invoiceUrl: null,
    });
  });

  test('can be cancelled at once, which voids the invoice', async () => {
    const { shop, renew } = await subscribe(await createPlan());
    await renew('failed');
    const { invoiceUrl } = await planOf(shop);
    expect((await shop.post('/plan/cancel')).subscription).toBeNull();
    expect((await submit(invoiceUrl, VISA)).status).toBe(410);
  });

  test('is avoided by a new card in the portal', async () => {
    const { shop, renew } = await subscribe(await createPlan(), {
      card: { card: '4000002760003184' },
    });
    await submit(`${(await shop.post('/plan/portal-link')).url}/card`, VISA);
    await renew();
    expect(await paidBy(shop)).toBe(3800);
  });
});

describe('ending', () => {
  test('a cancelled plan lasts its period, can be resumed, and can be bought again', async () => {
    const plan = await createPlan();
    const first = await subscribe(plan);
    const { shop } = first;
    const { subscription } = await shop.post('/plan/cancel');
    expect(subscription.cancelAt).toBe(subscription.currentPeriodEnd);
    expect((await shop.post('/plan/resume')).subscription.cancelAt).toBeNull();
    await shop.post('/plan/cancel');
    expect(await commissionOf(shop)).toBe(400);
    await first.renew();
    expect(await commissionOf(shop)).toBe(1000);
    expect((await subjectsTo(shop.seller)).at(-1)).toBe('Your Pro plan has ended');

    expect((await subscribe(plan, { shop })).customer).toBe(first.customer);
    // Reconciliation or a late webhook may sync the old subscription again.
    await checkPlanJob.run(market.deps, { id: subscription.id });
    expect(await commissionOf(shop)).toBe(400);
  });

  test('the marketplace can end a plan at once', async () => {
    const { shop } = await subscribe(await createPlan());
    await market.owner.post(
      `/admin/plan-subscriptions/${(await planOf(shop)).subscription.id}/end`,
    );
    expect([await paidBy(shop), await commissionOf(shop)]).toEqual([1900, 1000]);
  });

  test('a suspended shop is not charged again, unless it resumes after reinstatement', async () => {
    const { shop } = await subscribe(await createPlan());
    await decide(shop, 'suspend', 'Testing');
    expect((await planOf(shop)).subscription.cancelAt).not.toBeNull();
    expect((await subjectsTo(shop.seller)).at(-1)).toBe('Your Pro plan won’t renew');
    expect(await codeOf(shop.send('POST', '/plan/resume'))).toBe('step_not_possible');
    await decide(shop, 'reinstate');
    expect((await shop.post('/plan/resume')).subscription.cancelAt).toBeNull();
  });

  test.each([
    ['is suspended', (shop) => decide(shop, 'suspend', 'Testing')],
    ["closes with its owner's account", (shop) => deleteAccount(shop.seller)],
  ])('an open payment page closes when the shop %s', async (_when, act) => {
    const shop = await market.shop();
    const { url } = await shop.post('/plan', { planId: (await createPlan()).id });
    await act(shop);
    await market.settle();
    expect((await submit(url, VISA)).status).toBe(410);
  });

  test("a shop's last owner must cancel its plan before deleting their account", async () => {
    const { shop, renew } = await subscribe(await createPlan());
    expect(await refusalOf(shop.seller)).toContain('a paid plan still renews');
    await shop.post('/plan/cancel');
    await deleteAccount(shop.seller);
    expect((await renew()).status).toBe('canceled');
  });
});
