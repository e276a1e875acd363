import { expect } from '@playwright/test';
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:net';
import type { Instance } from '../support/instance';
import { test } from './fixtures';

async function expectRefusal(instance: Instance, words: string): Promise<void> {
  expect(await instance.ended).toBe(1);
  expect(instance.stderr().trim().split('\n')).toEqual([expect.stringContaining(words)]);
  expect(instance.stdout()).not.toContain('Starting');
}

for (const setting of ['PORT', 'SANDBOX_PORT'] as const) {
  test(`a busy ${setting} gets one sentence`, async ({ launcher }) => {
    const port = Number(launcher.place.variables[setting]);
    const occupant = createServer().listen(port, '127.0.0.1');
    await once(occupant, 'listening');
    try {
      await expectRefusal(
        launcher.start(),
        `Port ${port} is in use: stop the program that has it, or set ${setting} to another.`,
      );
    } finally {
      occupant.close();
    }
  });
}

test('a bad setting gets one sentence', async ({ launcher }) => {
  await expectRefusal(launcher.start({ CURRENCY: 'dollars' }), 'CURRENCY must be');
});

test('a DATA_DIR that is a file gets one sentence', async ({ launcher }) => {
  await writeFile(launcher.place.variables.DATA_DIR, '');
  await expectRefusal(launcher.start(), 'is not a folder this user can write to');
});

test('a database that hangs up gets one sentence, without its password', async ({ launcher }) => {
  const { PORT } = (await launcher.anotherPlace()).variables;
  const database = createServer((socket) => socket.destroy()).listen(Number(PORT), '127.0.0.1');
  await once(database, 'listening');
  try {
    const instance = launcher.start({ DATABASE_URL: `postgres://me:hush@127.0.0.1:${PORT}/shop` });
    await expectRefusal(instance, 'The database at DATABASE_URL cannot be used');
    expect(instance.stderr()).not.toContain('hush');
  } finally {
    database.close();
  }
});
