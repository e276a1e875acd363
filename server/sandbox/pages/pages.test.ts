import { describe, expect, it } from '@jest/globals';
import { control, MARKETPLACE, restart, useSandbox, visit } from '../testing/harness';
import {
  BANK_DEBIT,
  buy,
  checkout,
  dashboardUrl,
  EXPRESS_ACCOUNT,
  holdings,
  line,
  monthlyCheckout,
  onboardingUrl,
  portalUrl,
  seller,
  subscribe,
} from '../testing/scenes';

const harness = useSandbox();
const textOf = async (url: string | null) => (await visit(url)).text;

it('escapes whatever comes from outside, on every page', async () => {
  const markup = '"><b>bold</b>';
  const on = await seller(harness, { ...EXPRESS_ACCOUNT, display_name: markup });
  const { url } = await checkout(harness, on, 0, {
    line_items: [line(1000, { product_data: { name: markup, description: markup } })],
  });
  const { customer } = await subscribe(harness, on);

  const pages = [
    await textOf(url),
    (await visit(url, { card: markup })).text,
    await textOf(await onboardingUrl(harness, on.stripeAccount)),
    await textOf(await dashboardUrl(harness, on.stripeAccount)),
    await textOf(await portalUrl(harness, on, customer)),
    await textOf(harness.sandbox.url),
  ];
  for (const page of pages) {
    expect(page).toContain('&#60;b&#62;bold');
    expect(page).not.toContain('<b>');
  }
});

it('names on the checkout button what pressing it does', async () => {
  const on = await seller(harness);
  const priced = async (amount: number, currency: string) =>
    textOf((await checkout(harness, on, 0, { line_items: [line(amount, { currency })] })).url);
  expect(await priced(123_456, 'usd')).toContain('>Pay $1,234.56<');
  expect(await priced(1005, 'jpy')).toContain('>Pay ¥1,005<');
  expect(await priced(1250, 'kwd')).toMatch(/>Pay KWD\s1\.250</);
  expect(await priced(50_000, 'isk')).toMatch(/>Pay ISK\s500</);
  expect(await textOf((await monthlyCheckout(harness, on)).url)).toContain('>Subscribe<');
  expect(
    await textOf((await monthlyCheckout(harness, on, { trial_period_days: 7 })).url),
  ).toContain('>Start trial<');
});

it('fills in the test card that was chosen', async () => {
  const { url } = await checkout(harness, {}, 1000);
  expect(await textOf(`${url}?card=4000000000000002`)).toContain('value="4000 0000 0000 0002"');
});

it('gives out links under publicUrl', async () => {
  harness.options.publicUrl = 'https://pay.example.com/';
  await restart(harness);
  const { id, url } = await checkout(harness, {}, 1000);
  expect(url).toBe(`https://pay.example.com/checkout/${id}`);
});

it("shows a seller's payments and balance, once for each link", async () => {
  const on = await seller(harness);
  await buy(harness, on, 10_000, { payment_intent_data: { application_fee_amount: 1000 } });
  const url = await dashboardUrl(harness, on.stripeAccount);
  expect(await textOf(url)).toContain('$90.00 after fees');
  expect((await visit(url)).location).toBe(`${MARKETPLACE}/refresh`);
});

describe('the home page', () => {
  async function press(action: string, id = '') {
    const page = await textOf(harness.sandbox.url);
    expect(page).toContain(`value="${action}"`);
    const token = /name="token" value="(\w+)"/.exec(page)?.[1] ?? '';
    expect((await visit(harness.sandbox.url, { token, action, id })).status).toBe(303);
  }

  it('offers the controls as buttons', async () => {
    const on = await seller(harness);
    const [open, debit] = [await checkout(harness, on, 1000), await checkout(harness, on, 5000)];
    await visit(debit.url, BANK_DEBIT);
    const { subscription } = await subscribe(harness, on);

    await press('hold');
    await press('expire', open.id);
    expect(await textOf(harness.sandbox.url)).toContain('checkout.session.expired');
    await press('release');
    await press('clear-debit', debit.id);
    await press('renew', subscription.id);
    await press('fail-renewal', subscription.id);
    expect((await visit(open.url)).status).toBe(410);
    expect(await holdings(harness, on)).toBe(5000 + 2 * 1804);
  });

  it('offers refunds, disputes, payouts and retries as buttons', async () => {
    const { disputes, refunds, payouts } = harness.stripe.v1;
    const on = await seller(harness);
    const slow = await buy(harness, on, 1000, {}, { card: '4000000000007726' });
    const contested = await buy(harness, on, 2000);
    const { subscription } = await subscribe(harness, on);

    await press('refund', slow.id);
    await press('fail-refund', (await refunds.list({}, on)).data[0]?.id);
    await press('fraud-warning', contested.id);
    await press('inquiry', contested.id);
    const dispute = (await disputes.list({}, on)).data[0]?.id;
    await press('escalate', dispute);
    await press('lose', dispute);
    await press('fail-renewal', subscription.id);
    const { latest_invoice } = await harness.stripe.v1.subscriptions.retrieve(
      subscription.id,
      {},
      on,
    );
    await press('pay-invoice', String(latest_invoice));
    await press('pay-out', on.stripeAccount);
    expect(await holdings(harness, on)).toBe(0);
    await press('fail-payout', (await payouts.list({}, on)).data[0]?.id);
    expect(await holdings(harness, on)).toBe(1000 + 2 * 1804);
  });

  it('refuses a form that did not come from it, and cannot be framed', async () => {
    expect((await visit(harness.sandbox.url, { action: 'drop' })).status).toBe(403);
    expect((await visit(harness.sandbox.url, { action: 'drop', token: 'guess' })).status).toBe(403);
    expect((await control(harness, 'GET', '/webhooks')).body.mode).toBe('deliver');
    expect((await fetch(harness.sandbox.url)).headers.get('content-security-policy')).toContain(
      "frame-ancestors 'none'",
    );
  });
});
