import { expect } from '@playwright/test';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import type { Instance } from '../support/instance';
import { test } from './fixtures';

async function expectStartupError(instance: Instance, message: string): Promise<void> {
  expect(await instance.ended).toBe(1);
  expect(instance.stderr().trim().split('\n')).toEqual([expect.stringContaining(message)]);
  expect(instance.stdout()).not.toContain('Starting');
}

for (const setting of ['PORT', 'SANDBOX_PORT'] as const) {
  test(`a busy ${setting} gives a one-line error @long`, async ({ launcher }) => {
    const port = Number(launcher.place.variables[setting]);
    const occupant = createServer().listen(port, '127.0.0.1');
    await once(occupant, 'listening');
    try {
      await expectStartupError(
        launcher.start(),
        `Port ${port} is in use. Stop the program that is using it, or set ${setting} to another port.`,
      );
    } finally {
      occupant.close();
    }
  });
}

test('an invalid setting gives a one-line error @long', async ({ launcher }) => {
  await expectStartupError(launcher.start({ CURRENCY: 'dollars' }), 'CURRENCY must be');
});

test('a DATA_DIR that is a file gives a one-line error @long', async ({ launcher }) => {
  await writeFile(launcher.place.variables.DATA_DIR, '');
  await expectStartupError(launcher.start(), 'is not a folder this user can write to');
});

test('a database that drops the connection gives a one-line error without the password @long', async ({
  launcher,
}) => {
  const { PORT } = (await launcher.anotherPlace()).variables;
  const database = createServer((socket) => socket.destroy()).listen(Number(PORT), '127.0.0.1');
  await once(database, 'listening');
  try {
    const instance = launcher.start({ DATABASE_URL: `postgres://me:hush@127.0.0.1:${PORT}/shop` });
    await expectStartupError(instance, 'Could not connect to the database at DATABASE_URL');
    expect(instance.stderr()).not.toContain('hush');
  } finally {
    database.close();
  }
});
