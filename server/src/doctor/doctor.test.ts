import { afterEach, expect, test } from '@jest/globals';
import { useMarket } from '../../test/market';
import { submit, VISA } from '../../test/stripe-side';
import { walkThroughStripe } from './index';

const market = useMarket();
afterEach(() => market.sandbox.post('/platform', {}));

const faultsIn = (findings) =>
  findings.filter(({ level }) => level === 'fault').map(({ text }) => text);
const observedIn = (findings) =>
  findings.flatMap(({ text }) => /^Observed: (.*)\.$/.exec(text)?.[1] ?? []);

async function walk(connectMode) {
  const findings = [];
  const ask = (what, url) => submit(url, what.startsWith('Pay') ? VISA : { outcome: 'verified' });
  await walkThroughStripe({ stripe: market.stripe, currency: 'usd', connectMode, ask }, (finding) =>
    findings.push(finding),
  );
  return findings;
}

test.each([
  ['platform', 28],
  ['seller', 20],
])('in %s mode the sandbox meets all %i checks of the walk', async (connectMode, count) => {
  await market.sandbox.post('/platform', { managedPayments: true });
  const findings = await walk(connectMode);
  expect([faultsIn(findings), findings.length]).toEqual([[], count]);
});

test('the walk reports what differs, and goes on', async () => {
  await market.sandbox.faults({ failRequests: { path: '/v1/transfers/', status: 400, count: 1 } });
  const findings = await walk('platform');
  expect(faultsIn(findings)).toEqual([expect.stringContaining('A sale with a transfer failed')]);
  expect(findings.at(-1)).toMatchObject({
    level: 'ok',
    text: expect.stringContaining('subscription'),
  });
});

test("the walk reports which reading of Stripe's documents holds, and passes under either", async () => {
  await market.sandbox.post('/platform', { country: 'HK' });
  await market.sandbox.faults({ transfersWorkEverywhere: true });
  const lenient = await walk('platform');
  expect(observedIn(lenient)).toEqual([
    'an amount of nine digits in IDR is accepted',
    'an amount of nine digits in COP is accepted',
    'an account in France without an account token is accepted',
    'pending funds count towards a refund',
    'a transfer within HK is accepted',
    'a reversal can draw on pending funds',
  ]);

  await market.sandbox.faults({
    amountsHaveEightDigits: true,
    refundsNeedAvailableFunds: true,
    reversalsNeedAvailableFunds: true,
  });
  const strict = await walk('platform');
  expect(observedIn(strict)).toEqual([
    expect.stringContaining('IDR is refused'),
    expect.stringContaining('COP is refused'),
    expect.stringContaining('France'),
    'pending funds do not count towards a refund',
    'a transfer within HK is accepted',
    'a reversal cannot draw on pending funds',
  ]);

  await market.sandbox.faults({ transfersWorkEverywhere: false });
  const withoutTransfers = await walk('platform');
  expect(observedIn(withoutTransfers).at(-1)).toBe('a transfer within HK is refused');
  expect(faultsIn([...lenient, ...strict, ...withoutTransfers])).toEqual([]);
});
