import fs, { appendFileSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, jest } from '@jest/globals';
import {
  control,
  delivered,
  deliveredTypes,
  restart,
  start,
  useSandbox,
  visit,
} from '../testing/harness';
import { buy, checkout, holdings, seller, VISA } from '../testing/scenes';

const harness = useSandbox();
const journal = () => join(harness.options.stateDir, 'journal.jsonl');

it('keeps balances, open sessions and idempotency keys over a restart', async () => {
  const on = await seller(harness);
  const product = () =>
    harness.stripe.v1.products.create({ name: 'Mug' }, { idempotencyKey: 'key' });
  const { id: productId } = await product();
  await buy(harness, on, 1000);
  const { id } = await checkout(harness, on, 2000);

  await restart(harness);
  await visit((await harness.stripe.v1.checkout.sessions.retrieve(id, {}, on)).url, VISA);
  expect(await holdings(harness, on)).toBe(3000);
  expect((await product()).id).toBe(productId);
});

it('delivers after a restart what had not arrived, and keeps what was held', async () => {
  harness.receiver.refusals = Infinity;
  await buy(harness, {}, 1000);
  await control(harness, 'PUT', '/faults', { webhooks: 'hold' });
  await harness.stripe.v1.checkout.sessions.expire((await checkout(harness, {}, 1000)).id);
  await harness.sandbox.stop();

  harness.receiver.refusals = 0;
  await start(harness);
  expect(new Set(await deliveredTypes(harness))).toEqual(
    new Set(['charge.succeeded', 'charge.updated', 'checkout.session.completed']),
  );
  await control(harness, 'POST', '/webhooks/release');
  expect(await deliveredTypes(harness)).toEqual(['checkout.session.expired']);
});

it('expires by itself a session whose time passed while it was stopped', async () => {
  await control(harness, 'PUT', '/clock', { now: 1_600_000_000 });
  await checkout(harness, {}, 1000);
  await restart(harness);
  while (harness.receiver.events.length === 0) await sleep(50);
  expect(await deliveredTypes(harness)).toEqual(['checkout.session.expired']);
});

it('compacts the journal at start, with nothing lost or reordered', async () => {
  for (const amount of [1000, 2000, 3000]) await buy(harness, {}, amount);
  await delivered(harness);
  const { data: charges } = await harness.stripe.v1.charges.list();
  const { size } = statSync(journal());

  await restart(harness);
  expect(statSync(journal()).size).toBeLessThan(size);
  await restart(harness);
  expect((await harness.stripe.v1.charges.list()).data).toEqual(charges);
});

it('drops a last line that a crash cut short, and writes on after it', async () => {
  await harness.stripe.v1.products.create({ name: 'Before' });
  await harness.sandbox.stop();
  appendFileSync(journal(), '[["products","half');

  await start(harness);
  await harness.stripe.v1.products.create({ name: 'After' });
  await restart(harness);
  expect((await harness.stripe.v1.products.list()).data).toMatchObject([
    { name: 'After' },
    { name: 'Before' },
  ]);
});

it('will not start from a journal that is damaged elsewhere', async () => {
  await harness.stripe.v1.products.create({ name: 'Mug' });
  await harness.sandbox.stop();
  writeFileSync(journal(), `nonsense\n${readFileSync(journal(), 'utf8')}`);
  await expect(start(harness)).rejects.toThrow('is damaged');
});

it('opens a journal in which a full disk left half a line before a whole one', async () => {
  const create = (name) => harness.stripe.v1.products.create({ name });
  await create('Before');
  await harness.sandbox.stop();
  const whole = readFileSync(journal(), 'utf8');
  await start(harness);
  await create('After [["');
  await harness.sandbox.stop();
  const next = readFileSync(journal(), 'utf8').slice(whole.length);
  writeFileSync(journal(), whole + next.slice(0, 40) + next.slice(0, 2) + next);

  await start(harness);
  const { data } = await harness.stripe.v1.products.list();
  expect(data.map(({ name }) => name)).toEqual(['After [["', 'Before']);
});

it('leaves nothing of a change that a full disk interrupts', async () => {
  const before = readFileSync(journal(), 'utf8');
  const { appendFileSync: append } = fs;
  const full = jest.spyOn(fs, 'appendFileSync').mockImplementation((file, line) => {
    append(file, line.slice(0, 20));
    throw new Error('ENOSPC');
  });
  const quiet = jest.spyOn(console, 'error').mockImplementation(() => undefined);
  syncBuiltinESMExports();
  const outcome = await harness.stripe.v1.products
    .create({ name: 'Mug' }, { maxNetworkRetries: 0 })
    .catch((error) => error);
  for (const spy of [full, quiet]) spy.mockRestore();
  syncBuiltinESMExports();

  expect([outcome.statusCode, readFileSync(journal(), 'utf8')]).toEqual([500, before]);
  expect((await harness.stripe.v1.products.list()).data).toEqual([]);
});
