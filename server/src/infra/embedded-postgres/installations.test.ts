import { chmod, mkdir, mkdtemp, realpath, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { findInstalled } from './installations';

const parent = await realpath(await mkdtemp('/tmp/markethall-installations-'));
await chmod(parent, 0o755);
afterAll(() => rm(parent, { recursive: true }));

async function install(version: string, programs = ['postgres', 'initdb']) {
  const folder = join(parent, version, 'bin');
  await mkdir(folder, { recursive: true, mode: 0o755 });
  const script = `#!/bin/sh\necho 'postgres (PostgreSQL) ${version}'\n`;
  for (const name of programs) await writeFile(join(folder, name), script, { mode: 0o755 });
  return folder;
}

test('takes the first whole installation of the version that made the data', async () => {
  const unfit = [await install('15.18'), await install('18.1', ['postgres']), join(parent, 'none')];
  expect(findInstalled(unfit)).toBeUndefined();
  const fit = [await install('18.6'), await install('18.7')];
  expect(findInstalled([...unfit, ...fit])).toBe(join(parent, '18.6'));
});
