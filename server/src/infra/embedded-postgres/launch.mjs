// PostgreSQL refuses to run as root. This picks another account, and gives it access to the
// programs and the data without loosening the permissions of any parent folder.
import {
  chmodSync,
  cpSync,
  lchownSync,
  mkdtempSync,
  openSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/**
 * @typedef {{ uid: number, gid: number }} Account
 *
 * @typedef {object} Launch
 * @property {string} installation
 * @property {string} folder
 * @property {Account} [account]
 * @property {number[]} descriptors File descriptors for the program, numbered from 3.
 * @property {() => void} cleanUp
 */

const NOBODY = { uid: 65534, gid: 65534 };

/**
 * @param {string} installation
 * @param {string} folder
 * @returns {Launch}
 */
export function chooseLaunch(installation, folder) {
  const direct = { installation, folder, descriptors: [], cleanUp() {} };
  if (process.getuid?.() !== 0) return direct;

  // On Linux, an open descriptor gives access to a folder whatever its parents' permissions are.
  const throughDescriptor = process.platform === 'linux' && {
    folder: '/proc/self/fd/3',
    descriptors: [openSync(folder, 'r')],
  };
  return {
    ...direct,
    ...throughDescriptor,
    ...(!isWorldAccessible(realpathSync(installation)) && copyToReadableFolder(installation)),
    account: assignOwner(folder),
  };
}

/**
 * Gives the folder to the account that will run PostgreSQL. A folder owned by a non-root user stays
 * theirs, so that they can still start the marketplace later.
 * @param {string} folder
 * @returns {Account}
 */
function assignOwner(folder) {
  const { uid, gid } = statSync(folder);
  const account = uid === 0 ? NOBODY : { uid, gid };
  const entries = readdirSync(folder, { recursive: uid === 0, encoding: 'utf8' });
  for (const entry of [...entries, '.']) lchownSync(join(folder, entry), account.uid, account.gid);
  return account;
}

/**
 * @param {string} path
 * @returns {boolean}
 */
export function isWorldAccessible(path) {
  const mayEnter = (statSync(path).mode & 0o001) !== 0;
  return mayEnter && (dirname(path) === path || isWorldAccessible(dirname(path)));
}

/**
 * @param {string} installation
 * @returns {Pick<Launch, 'installation' | 'cleanUp'>}
 */
function copyToReadableFolder(installation) {
  const temporary = isWorldAccessible(realpathSync(tmpdir())) ? tmpdir() : '/tmp';
  const copy = mkdtempSync(join(temporary, 'markethall-programs-'));
  const cleanUp = () => rmSync(copy, { recursive: true, force: true });
  try {
    cpSync(installation, copy, { recursive: true, verbatimSymlinks: true });
  } catch (error) {
    // The part that fitted would keep the disk full.
    cleanUp();
    throw error;
  }
  // A strict umask at install time may have made the files themselves unreadable to others.
  const entries = readdirSync(copy, { recursive: true, withFileTypes: true });
  for (const entry of entries) {
    if (!entry.isSymbolicLink()) chmodSync(join(entry.parentPath, entry.name), 0o755);
  }
  chmodSync(copy, 0o755);
  return { installation: copy, cleanUp };
}
