import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Files that do not affect a build: installed packages, generated files, tests and editor files.
 */
const NOT_SOURCE = /^node_modules$|^\.(?!env)|^next-env\.d\.ts$|\.tsbuildinfo$|\.test\.tsx?$|~$/;

/**
 * Hashes the names and contents of files and folders. Missing paths are skipped.
 * @param {string} root
 * @param {string[]} paths Relative to the root.
 * @returns {string}
 */
export function fingerprint(root, paths) {
  const hash = createHash('sha256');

  /** @param {string} path */
  function add(path) {
    const location = join(root, path);
    try {
      if (statSync(location).isDirectory()) {
        const names = readdirSync(location).filter((name) => !NOT_SOURCE.test(name));
        for (const name of names.sort()) add(join(path, name));
      } else {
        const content = readFileSync(location);
        hash.update(`${path}\0${content.length}\0`).update(content);
      }
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'ENOENT') throw error;
    }
  }

  paths.forEach(add);
  return hash.digest('hex');
}
