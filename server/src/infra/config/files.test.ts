import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { mkdtemp, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withEnvFile } from './environment';
import { readOrCreateSecret, replaceSecret } from './secrets';

let folder: string;

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'markethall-config-'));
});
afterEach(() => rm(folder, { recursive: true }));

test('.env is optional', () => {
  expect(withEnvFile({ PORT: '4000' }, folder)).toEqual({ PORT: '4000' });
});

test('the environment wins over .env, even with an empty value', async () => {
  const lines = ['# A comment', 'PORT=5000', 'DEMO=0', 'OWNER_PASSWORD="two words # and more"'];
  await writeFile(join(folder, '.env'), lines.join('\n'));
  expect(withEnvFile({ PORT: '4000', DEMO: '' }, folder)).toEqual({
    PORT: '4000',
    DEMO: '',
    OWNER_PASSWORD: 'two words # and more',
  });
});

test('all who ask for a secret at once get the same one, and so does whoever asks later', async () => {
  const secrets = await Promise.all(
    Array.from({ length: 8 }, () => readOrCreateSecret(folder, 'auth')),
  );
  expect([...new Set(secrets)]).toEqual([await readOrCreateSecret(folder, 'auth')]);
  expect(await readdir(join(folder, 'secrets'))).toEqual(['auth']);
});

test('each secret is its own, and only its owner can read it', async () => {
  expect(await readOrCreateSecret(folder, 'auth')).not.toBe(
    await readOrCreateSecret(folder, 'postgres'),
  );
  expect((await stat(join(folder, 'secrets', 'auth'))).mode & 0o777).toBe(0o600);
});

test('a secret is replaced wholly or not at all', async () => {
  const old = await readOrCreateSecret(folder, 'auth');
  function* untilFull() {
    yield 'ne';
    throw new Error('ENOSPC');
  }
  await expect(replaceSecret(folder, 'auth', untilFull())).rejects.toThrow('ENOSPC');
  expect(await readOrCreateSecret(folder, 'auth')).toBe(old);
  await replaceSecret(folder, 'auth', 'new');
  expect(await readOrCreateSecret(folder, 'auth')).toBe('new');
  expect(await readdir(join(folder, 'secrets'))).toEqual(['auth']);
});
