// npm run installs: installs Markethall from a tarball and from Git, and makes a sale on each.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inTempFolder } from '../../server/src/infra/temp-folder';
import { send } from '../support/client';
import { findPlace, launch, ROOT } from '../support/instance';
import { buy, listService, openVerifiedShop, refreshOrder } from '../support/trade';

function npm(cwd: string, ...args: string[]): void {
  execFileSync('npm', [...args, '--loglevel=error'], {
    cwd,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

const SOURCES: Record<string, (folder: string) => Promise<string>> = {
  async 'a tarball'(folder) {
    npm(ROOT, 'pack', '--pack-destination', folder);
    return join(folder, String((await readdir(folder))[0]));
  },
  'the last commit': () => Promise.resolve(`git+${pathToFileURL(ROOT).href}`),
};

/** A second copy of one of these would break rendering or validation. */
async function assertSingleCopies(project: string): Promise<void> {
  const lockfile = await readFile(join(project, 'package-lock.json'), 'utf8');
  const installed = Object.keys((JSON.parse(lockfile) as { packages: object }).packages);
  for (const name of ['next', 'react', 'react-dom', 'zod']) {
    const copies = installed.filter((path) => path.endsWith(`node_modules/${name}`));
    assert.equal(copies.length, 1, `Expected one copy of ${name}, and found: ${copies.join(', ')}`);
  }
}

async function startAndSell(project: string): Promise<void> {
  const place = await findPlace();
  const { url } = place;
  const instance = launch(
    place,
    {},
    [join(project, 'node_modules/.bin/markethall'), 'start'],
    project,
  );
  try {
    await instance.ready();
    const { text: home } = await send(url);
    const assets = [
      /\/media\/[\w.-]+/,
      /\/_next\/static\/chunks\/[^"]+\.js/,
      /\/_next\/static\/media\/[^"\\]+/,
    ];
    for (const pattern of assets) await send(url + String(pattern.exec(home)));
    for (const path of ['/embed.js', '/api/reference.js', '/api/v1/openapi.json'])
      await send(url + path);

    const shops = [await openVerifiedShop(url), await openVerifiedShop(url)];
    const variantIds = await Promise.all(shops.map((shop) => listService(shop, { price: 2500 })));
    const order = await refreshOrder(url, await buy(url, variantIds));
    assert.deepEqual([order.status, order.amountPaid], ['paid', 5000]);
    assert.doesNotMatch(instance.stdout(), /"level":50/);
  } finally {
    await instance.stop();
    await place.remove();
  }
}

for (const [name, prepare] of Object.entries(SOURCES)) {
  console.log(`Installing from ${name}…`);
  await inTempFolder(async (folder) => {
    const source = await prepare(folder);
    const project = join(folder, 'project');
    await mkdir(project);
    await writeFile(join(project, 'package.json'), '{}');
    npm(project, 'install', source);
    await assertSingleCopies(project);
    await startAndSell(project);
  });
  console.log('  It started, served its pages, and made a sale.');
}
