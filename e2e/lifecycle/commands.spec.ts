import { expect } from '@playwright/test';
import { dirname, join } from 'node:path';
import { parseEnv } from 'node:util';
import { launch, MARKETHALL } from '../support/instance';
import { buy, listService, openVerifiedShop } from '../support/trade';
import { test } from './fixtures';

async function run(place, args, variables = {}) {
  const command = launch(place, variables, [...MARKETHALL, ...args]);
  const code = await command.ended;
  return { code, out: command.stdout(), all: command.stdout() + command.stderr() };
}

test('a backup of a running marketplace is restored elsewhere, and reconciles @long', async ({
  launcher,
  request,
}) => {
  const { place } = launcher;
  const file = join(dirname(place.variables.DATA_DIR), 'backup.zip');
  expect((await run(place, ['backup', file])).all).toContain('No marketplace was found');

  await launcher.start().ready();
  const shop = await openVerifiedShop(place.url);
  const { orderId, orderToken } = await buy(place.url, [await listService(shop, { price: 2500 })]);
  expect((await run(place, ['reconcile'])).code).toBe(0);
  expect((await run(place, ['backup', file])).code).toBe(0);
  expect((await run(place, ['backup', file])).all).toContain('already exists');
  expect((await run(place, ['restore', file])).all).toContain('already contains a marketplace');
  expect((await run(place, ['remove-totp', 'no@example.com'])).all).toContain('No account has');

  const other = await launcher.anotherPlace();
  const restored = await run(other, ['restore', file]);
  expect([restored.code, restored.all]).toEqual([0, expect.not.stringContaining('AUTH_SECRET')]);
  await launcher.start({}, other).ready();
  const order = await request.get(`${other.url}/api/v1/orders/${orderId}`, {
    headers: { 'order-token': orderToken },
  });
  expect(await order.json()).toMatchObject({ status: 'paid', total: 2500 });
  expect((await run(other, ['reconcile'])).all).toContain('Repaired: 0. Differences: 0.');
});

test('doctor recommends stripe-setup, and passes with the settings that it prints @long', async ({
  launcher,
}) => {
  await launcher.start().ready();
  const place = await launcher.anotherPlace();
  const stripe = {
    STRIPE_SECRET_KEY: 'sk_test_sandbox',
    SANDBOX_URL: launcher.place.sandboxUrl,
    PUBLIC_URL: place.url,
  };
  expect((await run(place, ['doctor'], stripe)).all).toContain(
    'Run "markethall stripe-setup" to get it',
  );

  const { out } = await run(place, ['stripe-setup'], stripe);
  const settings = { ...stripe, ...parseEnv(out), HOST: 'localhost' };
  expect((await run(place, ['stripe-setup'], settings)).out).toBe(out);
  const stopped = await run(place, ['doctor'], settings);
  expect([stopped.code, stopped.all]).toEqual([1, expect.stringContaining('cannot be reached')]);

  await launcher.start(settings, place).ready();
  const running = await run(place, ['doctor'], settings);
  expect([running.code, running.all]).toEqual([0, expect.stringContaining('Set SMTP_URL')]);
  expect((await run(place, ['stripe-setup', '--renew'], settings)).out).not.toBe(out);
});

test('commands reject a live key for doctor --stripe, an unknown flag and missing settings @long', async ({
  launcher,
}) => {
  const { place } = launcher;
  // SANDBOX_URL keeps requests on this machine even if the key were accepted.
  const live = { STRIPE_SECRET_KEY: 'sk_live_1', SANDBOX_URL: place.sandboxUrl };
  expect((await run(place, ['doctor', '--stripe'], live)).all).toContain('needs a test key');
  expect((await run(place, ['doctor', '--strip'])).all).toContain('Usage: markethall doctor');
  expect((await run(place, ['worker'])).all).toContain('needs the same DATABASE_URL');
});
