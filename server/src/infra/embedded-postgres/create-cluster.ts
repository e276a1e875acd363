import { randomUUID } from 'node:crypto';
import { readdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { StartupError } from '../startup-error';
import { runProgram } from './run-program';

const DRAFT_PREFIX = 'draft-';

// Without a UTF-8 character type, text search ignores every letter outside ASCII.
const CHARACTER_TYPES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'en_US.UTF-8',
  win32: 'en-US',
};

interface NewCluster {
  installation: string;
  folder: string;
  password: string;
  disposable: boolean;
}

/**
 * Creates the cluster under a temporary name and then renames it, so `data` is never incomplete.
 */
export async function createCluster(cluster: NewCluster): Promise<void> {
  const { installation, folder, password, disposable } = cluster;
  // An interrupted start may have left a draft, which takes room that this one needs.
  await removeDrafts(folder);
  const draft = `${DRAFT_PREFIX}${randomUUID()}`;
  await writeFile(join(folder, `${draft}.password`), password, { mode: 0o600 });
  const initdb = runProgram({
    program: 'initdb',
    installation,
    folder,
    removeFolder: false,
    args: [
      `--pgdata={folder}/${draft}`,
      `--pwfile={folder}/${draft}.password`,
      '--username=postgres',
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      '--locale=C',
      `--lc-ctype=${CHARACTER_TYPES[process.platform] ?? 'C.UTF-8'}`,
      '--locale-provider=builtin',
      '--builtin-locale=C.UTF-8',
      ...(disposable ? ['--no-sync'] : []),
    ],
  });
  try {
    if ((await initdb.exited) !== 0) {
      throw new StartupError(
        `The embedded database could not be created: ${initdb.failureReason()}.`,
      );
    }
    await rename(join(folder, draft), join(folder, 'data'));
  } finally {
    await removeDrafts(folder);
  }
}

async function removeDrafts(folder: string): Promise<void> {
  const drafts = (await readdir(folder)).filter((name) => name.startsWith(DRAFT_PREFIX));
  for (const name of drafts) {
    await rm(join(folder, name), { recursive: true, force: true, maxRetries: 5 });
  }
}
