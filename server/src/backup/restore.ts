import { createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { json, text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { replaceSecret } from '../infra/config/secrets';
import { migrateDatabase, readFormat, refuseNewerFormat } from '../infra/db/migrate';
import { hashOfToken } from '../infra/ids';
import { createLogger } from '../infra/log';
import { StartupError } from '../infra/startup-error';
import { createDiskStorage } from '../infra/storage/disk-storage';
import type { Storage } from '../infra/storage/storage';
import { inTempFolder } from '../infra/temp-folder';
import { type Archive, openArchive } from './archive';
import { FILES, MANIFEST, Manifest, SANDBOX, SECRET, type BackupSettings } from './contents';
import { loadDatabase } from './load-database';

export interface Restored extends Manifest {
  hasSameSecret: boolean;
}

/**
 * Restores into an empty database. Rows are loaded last and atomically, so a failure can be
 * retried.
 */
export async function restore(
  pool: pg.Pool,
  storage: Storage,
  { dataDir, authSecret }: BackupSettings,
  path: string,
): Promise<Restored> {
  const archive = await openArchive(path);
  try {
    const manifest = await readManifest(archive);
    await requireEmpty(pool, manifest);

    await putFiles(archive, FILES, storage);
    // An existing sandbox keeps its newer state, as Stripe would.
    const sandboxDir = join(dataDir, 'sandbox');
    if (!existsSync(sandboxDir)) await putSandbox(archive, sandboxDir);
    const secret = authSecret ?? (await putSecret(archive, dataDir));

    const log = createLogger('silent');
    await migrateDatabase(pool, log, manifest.format);
    const client = await pool.connect();
    await loadDatabase(client, archive, manifest).finally(() => client.release(true));
    await migrateDatabase(pool, log);
    return { ...manifest, hasSameSecret: hashOfToken(secret) === manifest.secretHash };
  } finally {
    archive.close();
  }
}

async function readManifest(archive: Archive): Promise<Manifest> {
  const found = await json(archive.read(MANIFEST));
  // Check the format first, because a newer manifest may have a different shape.
  refuseNewerFormat(Manifest.pick({ format: true }).parse(found).format, 'backup');
  return Manifest.parse(found);
}

async function requireEmpty(pool: pg.Pool, manifest: Manifest): Promise<void> {
  const format = await readFormat(pool);
  if (format === 0) return;
  const { rowCount } = await pool.query('select from marketplace_settings');
  if (rowCount || format > manifest.format) {
    throw new StartupError(
      'This database already contains a marketplace. Restore into a new DATA_DIR, or set DATABASE_URL to an empty database.',
    );
  }
}

function putFiles(archive: Archive, prefix: string, storage: Storage): Promise<void> {
  return inTempFolder(async (folder) => {
    const path = join(folder, 'file');
    for (const name of archive.names.filter((each) => each.startsWith(prefix))) {
      await pipeline(archive.read(name), createWriteStream(path));
      await storage.put(name.slice(prefix.length), { path });
    }
  });
}

/** The folder gets its name last. Otherwise a retry would keep an incomplete one as newer state. */
async function putSandbox(archive: Archive, folder: string): Promise<void> {
  const draft = `${folder}.draft`;
  try {
    await putFiles(archive, SANDBOX, createDiskStorage(draft));
    if (existsSync(draft)) await rename(draft, folder);
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

async function putSecret(archive: Archive, dataDir: string): Promise<string> {
  if (!archive.names.includes(SECRET)) return '';
  const secret = await text(archive.read(SECRET));
  await replaceSecret(dataDir, 'auth', secret);
  return secret;
}
