// PostgreSQL refuses to run as root. This finds it an account, and a way for that account to
// reach the programs and the data without opening up any folder around them.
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
 * @property {number[]} descriptors Passed to the program, from number 3 on.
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

  // An open descriptor leads into a folder whatever its parents allow. Only Linux offers that.
  const throughDescriptor = process.platform === 'linux' && {
    folder: '/proc/self/fd/3',
    descriptors: [openSync(folder, 'r')],
  };
  return {
    ...direct,
    ...throughDescriptor,
    ...(!isOpenToAll(realpathSync(installation)) && copyIntoTheOpen(installation)),
    account: handOver(folder),
  };
}

/**
 * A folder that an ordinary user made stays theirs, so that they can still start it afterwards.
 * @param {string} folder
 * @returns {Account}
 */
function handOver(folder) {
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
export function isOpenToAll(path) {
  const mayEnter = (statSync(path).mode & 0o001) !== 0;
  return mayEnter && (dirname(path) === path || isOpenToAll(dirname(path)));
}

/**
 * @param {string} installation
 * @returns {Pick<Launch, 'installation' | 'cleanUp'>}
 */
function copyIntoTheOpen(installation) {
  const temporary = isOpenToAll(realpathSync(tmpdir())) ? tmpdir() : '/tmp';
  const copy = mkdtempSync(join(temporary, 'markethall-programs-'));
  cpSync(installation, copy, { recursive: true, verbatimSymlinks: true });
  // A strict umask at install time would have kept the files themselves private.
  const entries = readdirSync(copy, { recursive: true, withFileTypes: true });
  for (const entry of entries) {
    if (!entry.isSymbolicLink()) chmodSync(join(entry.parentPath, entry.name), 0o755);
  }
  chmodSync(copy, 0o755);
  return { installation: copy, cleanUp: () => rmSync(copy, { recursive: true, force: true }) };
}
