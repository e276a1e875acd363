import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from '@jest/globals';
import { control, start, useSandbox } from '../testing/harness';
import { buy, holdings, once, seller, subscribe } from '../testing/scenes';

const harness = useSandbox();

const LATER_FIELDS = new Set(
  'amountRefunded dispute balances cancelsAtPeriodEnd startingBalance endingBalance attempts subscriptionMetadata item pendingUpdate isCollectionPaused allowedMethods failureReason'.split(
    ' ',
  ),
);

it('carries on from a journal whose rows lack the later fields', async () => {
  const on = await seller(harness);
  const { id: charge } = await buy(harness, on, 1000);
  const { subscription } = await subscribe(harness, on, undefined, { metadata: { order: '1' } });
  const read = () => harness.stripe.v1.invoices.list({ expand: ['data.customer'] }, on);
  const [invoice] = (await read()).data;
  await harness.sandbox.stop();

  const path = join(harness.options.stateDir, 'journal.jsonl');
  const older = (key: string, value: unknown) => (LATER_FIELDS.has(key) ? undefined : value);
  const lines = readFileSync(path, 'utf8').trimEnd().split('\n');
  writeFileSync(path, lines.map((line) => `${JSON.stringify(JSON.parse(line), older)}\n`).join(''));
  await start(harness);

  expect((await read()).data).toEqual([{ ...invoice, hosted_invoice_url: expect.any(String) }]);
  await harness.stripe.v1.refunds.create({ charge }, once(on));
  await control(harness, 'POST', `/subscriptions/${subscription.id}/renew`);
  expect(await holdings(harness, on)).toBe(2 * 1804);
});
