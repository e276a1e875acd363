// A lock is a listening socket rather than a file, so the OS releases it even if its holder is
// killed.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpathSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * @param {string} folder
 * @param {string} purpose Locks with different purposes are independent.
 * @returns {Promise<(() => void) | undefined>} The unlock function, or undefined if already locked.
 */
export async function tryLock(folder, purpose) {
  const id = createHash('sha256').update(realpathSync(folder)).digest('hex').slice(0, 16);
  const name = `markethall-${purpose}-${id}`;
  if (process.platform === 'linux') return listen(`\0${name}`);
  if (process.platform === 'win32') return listen(`\\\\.\\pipe\\${name}`);

  // On other systems a socket is a file, which a killed process leaves behind.
  const file = join(tmpdir(), name);
  if (await isAbandoned(file)) rmSync(file, { force: true });
  return listen(file);
}

/**
 * @param {string} address
 * @returns {Promise<(() => void) | undefined>}
 */
async function listen(address) {
  const server = createServer((socket) => socket.destroy());
  try {
    await once(server.listen(address), 'listening');
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === 'EADDRINUSE') return undefined;
    throw error;
  }
  server.unref();
  return () => void server.close();
}

/**
 * @param {string} file
 * @returns {Promise<boolean>}
 */
async function isAbandoned(file) {
  const socket = connect(file);
  try {
    await once(socket, 'connect');
    return false;
  } catch (error) {
    return /** @type {NodeJS.ErrnoException} */ (error).code === 'ECONNREFUSED';
  } finally {
    socket.destroy();
  }
}
