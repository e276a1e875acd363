import { describe, expect, it } from '@jest/globals';
import { control, delivered, MARKETPLACE, useSandbox, visit } from '../testing/harness';
import { checkout, dashboardUrl, EXPRESS_ACCOUNT, onboardingUrl, seller } from '../testing/scenes';

const harness = useSandbox();
const create = (changes = {}) =>
  harness.stripe.v2.core.accounts.create({ ...EXPRESS_ACCOUNT, ...changes });

async function standing(id: string) {
  const { configuration, requirements } = await harness.stripe.v2.core.accounts.retrieve(id, {
    include: ['configuration.merchant', 'configuration.recipient', 'requirements'],
  });
  const merchant = configuration?.merchant?.capabilities;
  const transfers = configuration?.recipient?.capabilities?.stripe_balance?.stripe_transfers;
  return {
    statuses: [
      ...new Set([
        merchant?.card_payments?.status,
        merchant?.stripe_balance?.payouts?.status,
        transfers?.status,
      ]),
    ],
    awaiting: [...new Set(requirements?.entries?.map((entry) => entry.awaiting_action_from))],
  };
}

describe('accounts', () => {
  it('answers null for the sections that were not included', async () => {
    expect(await create()).toMatchObject({
      configuration: null,
      identity: null,
      requirements: null,
    });
    expect(
      await create({
        include: ['identity', 'defaults', 'future_requirements', 'configuration.merchant'],
      }),
    ).toMatchObject({
      identity: { country: 'US' },
      defaults: { responsibilities: { fees_collector: 'application' } },
      configuration: { merchant: { applied: true }, recipient: null },
      requirements: null,
    });
  });

  it.each([
    [
      'express',
      'stripe',
      'stripe',
      { code: 'account_controller_express_dash_without_application_losses_or_fees' },
    ],
    [
      'full',
      'stripe',
      'application',
      { code: 'account_controller_stripe_pricing_platform_liable' },
    ],
    ['full', 'application', 'application', { param: 'dashboard' }],
    ['none', 'stripe', 'stripe', { param: 'dashboard' }],
  ])(
    'refuses the dashboard %s with fees on %s and losses on %s',
    async (dashboard, fees_collector, losses_collector, error) => {
      const defaults = { responsibilities: { fees_collector, losses_collector } };
      await expect(create({ dashboard, defaults })).rejects.toMatchObject({
        statusCode: 400,
        ...error,
      });
    },
  );

  it('refuses a country that does not exist, and transfers without card payments', async () => {
    await expect(create({ identity: { country: 'xx' } })).rejects.toMatchObject({
      param: 'identity[country]',
    });
    await expect(
      create({ configuration: { recipient: EXPRESS_ACCOUNT.configuration.recipient } }),
    ).rejects.toMatchObject({
      code: 'capability_not_available_without_other_capability',
    });
  });
});

describe('onboarding', () => {
  it('leads through review to an account that can charge', async () => {
    const { id } = await create();
    expect(await standing(id)).toEqual({ statuses: ['restricted'], awaiting: ['user'] });

    await visit(await onboardingUrl(harness, id), { outcome: 'pending' });
    expect(await standing(id)).toEqual({ statuses: ['pending'], awaiting: ['stripe'] });
    await expect(checkout(harness, { stripeAccount: id }, 1000)).rejects.toThrow('card_payments');
    await delivered(harness);

    await visit(await onboardingUrl(harness, id), { outcome: 'verified' });
    expect(await standing(id)).toEqual({ statuses: ['active'], awaiting: [] });
    expect((await checkout(harness, { stripeAccount: id }, 1000)).status).toBe('open');
    expect(
      (await delivered(harness))
        .map(({ destination, type, object }) => [destination, type, object.id])
        .sort(),
    ).toEqual([
      ['thin', 'v2.core.account[configuration.merchant].capability_status_updated', id],
      ['thin', 'v2.core.account[configuration.recipient].capability_status_updated', id],
      ['thin', 'v2.core.account[requirements].updated', id],
    ]);
  });

  it('opens a link once and takes its form once', async () => {
    const { id } = await create();
    const url = await onboardingUrl(harness, id);
    expect((await visit(url)).text).toContain('Verify me');
    expect((await visit(url)).location).toBe(`${MARKETPLACE}/refresh`);
    expect((await visit(url, { outcome: 'maybe' })).status).toBe(400);
    expect(await visit(url, { outcome: 'rejected' })).toMatchObject({
      status: 303,
      location: `${MARKETPLACE}/return`,
    });
    expect((await visit(url, { outcome: 'verified' })).location).toBe(`${MARKETPLACE}/refresh`);
    expect((await standing(id)).statuses).toEqual(['rejected']);
  });

  it('sends an expired link to its refresh_url', async () => {
    const url = await onboardingUrl(harness, (await create()).id);
    await control(harness, 'PUT', '/clock', { now: Math.ceil(Date.now() / 1000) + 300 });
    expect((await visit(url)).location).toBe(`${MARKETPLACE}/refresh`);
  });

  it('does not let a dashboard link onboard', async () => {
    const url = await dashboardUrl(harness, (await seller(harness)).stripeAccount);
    expect(
      (await visit(url.replace('dashboard', 'onboarding'), { outcome: 'rejected' })).status,
    ).toBe(404);
  });
});
