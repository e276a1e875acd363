import { randomBytes, randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { link, mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

/** Reads a secret from the data folder, generating it on first use. */
export async function readOrCreateSecret(dataDir: string, name: string): Promise<string> {
  const file = join(dataDir, 'secrets', name);
  if (!existsSync(file)) {
    // A hard link cannot overwrite a file that another replica has just created.
    await writeWhole(file, randomBytes(32).toString('hex'), link).catch((error: unknown) => {
      if (!existsSync(file)) throw error;
    });
  }
  return (await readFile(file, 'utf8')).trim();
}

export function replaceSecret(dataDir: string, name: string, secret: string): Promise<void> {
  return writeWhole(join(dataDir, 'secrets', name), secret, rename);
}

/** Writes under another name first, so that a full disk or a crash never leaves half a secret. */
async function writeWhole(
  file: string,
  content: string,
  putInPlace: (from: string, to: string) => Promise<void>,
): Promise<void> {
  await mkdir(dirname(file), { recursive: true, mode: 0o700 });
  const tempPath = `${file}.${randomUUID()}`;
  try {
    await writeFile(tempPath, content, { mode: 0o600, flush: true });
    await putInPlace(tempPath, file);
  } finally {
    await rm(tempPath, { force: true });
  }
}
