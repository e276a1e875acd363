import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** Reads a secret from the data folder, generating it on first use. */
export async function readOrCreateSecret(dataDir: string, name: string): Promise<string> {
  const folder = join(dataDir, 'secrets');
  const file = join(folder, name);
  if (!existsSync(file)) {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await createOnce(file, randomBytes(32).toString('hex'));
  }
  return (await readFile(file, 'utf8')).trim();
}

/**
 * Creating a hard link is atomic, and cannot overwrite a file that another replica has just
 * created.
 */
async function createOnce(file: string, content: string): Promise<void> {
  const tempPath = `${file}.${randomUUID()}`;
  await writeFile(tempPath, content, { mode: 0o600, flush: true });
  try {
    await link(tempPath, file);
  } catch (error) {
    if (!existsSync(file)) throw error;
  } finally {
    await rm(tempPath);
  }
}
